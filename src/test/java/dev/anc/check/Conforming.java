package dev.anc.check;

import static org.assertj.core.api.Assertions.assertThat;

import dev.anc.Machine;
import dev.anc.Scripts;
import dev.anc.evidence.Evidence;
import dev.anc.probe.Isolation;
import dev.anc.probe.ProbeSettings;
import dev.anc.target.Config;
import dev.anc.target.ConfigReader;
import dev.anc.target.Executables;
import dev.anc.target.Target;
import dev.anc.text.Folders;
import dev.anc.text.Spelling;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;

/** A copy of the small program that keeps to a convention, with at most one fault switched on. */
public record Conforming(Convention convention, Path folder) {
  public static Conforming copy(Convention convention, Path parent, String fault)
      throws IOException {
    Path folder = Files.createTempDirectory(parent, "tool");
    Folders.copyInto(
        Path.of("src/test/resources/dev/anc/conventions", Spelling.kebab(convention)), folder);
    Files.move(folder.resolve("config.toml"), folder.resolve(Config.FILE_NAME));
    Scripts.write(
        folder,
        Files.readString(folder.resolve("tool"))
            .replace("FAULT = \"\"", "FAULT = \"" + fault + "\""));
    return new Conforming(convention, folder);
  }

  /** Asserts that the convention is claimed, and that each of its checks passes. */
  public void passesEveryCheck() {
    Machine.need(Isolation.SANDBOX);
    assertThat(isClaimed()).isTrue();
    assertThat(rows(Catalogue.of(convention), 20))
        .isNotEmpty()
        .allSatisfy(row -> new Verdict(row, folder).passes());
  }

  public boolean isClaimed() {
    try (Evidence evidence = evidence(20)) {
      return convention.isClaimed(evidence);
    }
  }

  public Verdict judge(String id) {
    return judge(id, 20);
  }

  public Verdict judge(String id, int seconds) {
    return new Verdict(rows(List.of(Catalogue.find(id).orElseThrow()), seconds).get(0), folder);
  }

  public Conforming edit(String path, UnaryOperator<String> change) throws IOException {
    Files.writeString(folder.resolve(path), change.apply(Files.readString(folder.resolve(path))));
    return this;
  }

  private List<Result> rows(List<Check> checks, int seconds) {
    try (Evidence evidence = evidence(seconds)) {
      return new Engine(evidence, null, Map.of()).run(checks);
    }
  }

  private Evidence evidence(int seconds) {
    Config config = ConfigReader.read(folder.resolve(Config.FILE_NAME), Catalogue.ids());
    ProbeSettings settings =
        new ProbeSettings(Machine.bestIsolation(), 4, System.getenv(), (argv, probe, seen) -> {});
    return Evidence.withoutRunning(
            Target.at(folder, config, new Executables(System.getenv())), false)
        .withRuns(settings, Duration.ofSeconds(seconds), Duration.ofMinutes(5));
  }
}
