package dev.anc.diagnose;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.dataformat.yaml.YAMLMapper;
import dev.anc.probe.Observation.Ending;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** The labelled runs of real tools. The README beside them gives the format. */
final class Corpus {
  private static final Path FOLDER = Path.of("src/test/resources/dev/anc/diagnose/corpus");

  static final List<Entry> ENTRIES = read();

  /** The need is empty where the run has none, or its output does not tell. */
  record Entry(String framework, Recorded run, String kind, String need, boolean unsolved) {
    boolean isDiagnosedRight() {
      String verdict = run.verdict();
      return need.isEmpty() ? verdict.startsWith(kind) : verdict.equals(kind + " " + need);
    }

    @Override
    public String toString() {
      return "%s %s is [%s %s], diagnosed as [%s]"
          .formatted(run.tool(), run.args(), kind, need, run.verdict());
    }
  }

  private Corpus() {}

  private static List<Entry> read() {
    YAMLMapper yaml = new YAMLMapper();
    List<Entry> entries = new ArrayList<>();
    try (Stream<Path> files = Files.list(FOLDER)) {
      for (Path file : files.filter(each -> each.toString().endsWith(".yaml")).sorted().toList()) {
        JsonNode tool = yaml.readTree(file.toFile());
        tool.required("runs").forEach(run -> entries.add(entry(tool, run)));
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return List.copyOf(entries);
  }

  private static Entry entry(JsonNode tool, JsonNode run) {
    List<String> args = new ArrayList<>();
    run.required("args").forEach(arg -> args.add(arg.asText()));
    String ending = run.has("exit") ? "exited" : run.required("ending").asText();
    return new Entry(
        tool.required("framework").asText(),
        new Recorded(
            tool.required("tool").asText(),
            args,
            Ending.valueOf(ending.toUpperCase(Locale.ROOT).replace('-', '_')),
            run.path("exit").asInt(-1),
            run.path("out").asText(),
            run.path("err").asText(),
            run.path("network").asBoolean() || run.has("answered"),
            run.has("answered")),
        run.required("kind").asText(),
        run.path("need").asText(),
        run.path("unsolved").asBoolean());
  }
}
