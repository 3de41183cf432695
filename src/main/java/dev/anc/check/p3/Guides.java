package dev.anc.check.p3;

import dev.anc.evidence.Behavior;
import dev.anc.evidence.Call;
import dev.anc.evidence.Effects;
import dev.anc.evidence.Exploration;
import dev.anc.evidence.Intent;
import dev.anc.evidence.MissingEvidence;
import dev.anc.evidence.Run;
import dev.anc.material.DocumentReader;
import dev.anc.material.ShownCall;
import dev.anc.probe.FileChange;
import dev.anc.probe.Probe;
import dev.anc.probe.Surroundings;
import dev.anc.text.Futures;
import dev.anc.text.ShellWords;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Finds the Markdown that explored commands write or print. */
final class Guides {
  private static final int MAX_FILES_OF_A_COMMAND = 4;
  private static final int MAX_WRITERS = 12;

  /**
   * @param file as the user would find it; empty for a page on stdout
   */
  record Guide(Call writer, String file, List<ShownCall> calls) {}

  private Guides() {}

  static List<Guide> of(Behavior tool, Exploration explored) {
    List<Call> calls =
        Stream.concat(explored.completing(), explored.scenarios().filter(Call::completed))
            .filter(
                call ->
                    tool.judges(call.command())
                        && !Intent.runsAProgram(call.command())
                        && !wasGivenMarkdown(call))
            .toList();
    Stream<Guide> printed =
        calls.stream()
            .filter(call -> isAPage(call.run().outAsText()))
            .map(call -> new Guide(call, "", shown(tool, "guide.md", call.run().out())));
    List<Call> writers =
        calls.stream().filter(call -> !files(call).isEmpty()).limit(MAX_WRITERS).toList();
    Stream<Guide> written =
        Futures.each(
                writers,
                call ->
                    files(call).stream().flatMap(file -> read(tool, call, file).stream()).toList())
            .stream()
            .flatMap(List::stream);
    return Stream.concat(written, printed).toList();
  }

  /** What comes out may then be its input, and no guide of its own. */
  private static boolean wasGivenMarkdown(Call call) {
    Probe probe = call.probe();
    return isAPage(probe.input())
        || probe.surroundings().files().keySet().stream()
            .anyMatch(file -> isMarkdown(file) && probe.args().contains(file));
  }

  private static boolean isAPage(String text) {
    return text.startsWith("# ") || text.contains("\n## ") || text.contains("\n```");
  }

  private static boolean isMarkdown(String path) {
    return Stream.of(".md", ".mdc", ".mdx").anyMatch(path::endsWith);
  }

  private static List<String> files(Call call) {
    return Effects.lasting(call.run()).stream()
        .filter(change -> change.kind() == FileChange.Kind.CREATED && isMarkdown(change.path()))
        .map(change -> (change.area() == FileChange.Area.HOME ? "~/" : "") + change.path())
        .sorted(Comparator.comparingInt(String::length).thenComparing(Comparator.naturalOrder()))
        .limit(MAX_FILES_OF_A_COMMAND)
        .toList();
  }

  /** The call is made again, and its file read in the same folders. A link is not followed. */
  private static Optional<Guide> read(Behavior tool, Call writer, String file) {
    String path =
        file.startsWith("~/")
            ? "~/" + ShellWords.quote(file.substring(2))
            : ShellWords.quote("./" + file);
    Probe reading =
        Probe.of("f=" + path + "; test -f \"$f\" && test ! -L \"$f\" && cat \"$f\"")
            .with(Surroundings.Trait.SHELL_LINE)
            .startingLike(writer.probe())
            .after(writer.probe());
    try {
      return Optional.of(tool.run(reading))
          .filter(Run::succeeded)
          .map(run -> new Guide(writer, file, shown(tool, file, run.out())));
    } catch (MissingEvidence cutOff) {
      return Optional.empty();
    }
  }

  private static List<ShownCall> shown(Behavior tool, String path, String text) {
    return DocumentReader.of(tool.name(), path, text).calls();
  }
}
