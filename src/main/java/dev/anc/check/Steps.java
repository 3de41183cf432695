package dev.anc.check;

import dev.anc.evidence.Behavior;
import dev.anc.evidence.Quote;
import dev.anc.evidence.Run;
import dev.anc.probe.Backend;
import dev.anc.probe.Probe;
import dev.anc.probe.Surroundings;
import dev.anc.probe.service.Mischief;
import dev.anc.text.Content;
import dev.anc.text.Internal;
import dev.anc.text.Printable;
import dev.anc.text.ShellWords;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The files and calls that lead to a run, as shell lines for a new folder and a new home. */
@Internal
public final class Steps {
  /** Room for the longest of the files that exploring makes up. */
  private static final int MAX_LINE = 600;

  /** For the text on stdin as the shell line spells it, so that the call behind it has room. */
  private static final int MAX_INPUT = MAX_LINE * 3 / 4;

  private Steps() {}

  public static List<String> leadingTo(Run run, Behavior tool) {
    Set<String> written = new HashSet<>();
    return Stream.concat(tool.calls().before(run.probe()).stream(), Stream.of(run))
        .flatMap(step -> of(step, written).stream())
        .toList();
  }

  /** The lines of one run: first its files that are not yet {@code written}, and last the call. */
  public static List<String> of(Run run, Set<String> written) {
    List<String> lines = new ArrayList<>();
    new TreeMap<>(run.probe().surroundings().files())
        .forEach(
            (path, content) -> {
              if (written.add(path)) {
                lines.add(writing(path, content));
              }
            });
    Probe prior = run.probe().prior();
    if (prior != null) {
      lines.add(call(new Run(run.executable(), prior, run.seen())));
    }
    lines.add(call(run));
    return lines.stream()
        .map(line -> Printable.cut(Printable.line(line.replace("\n", "'$'\\n''")), MAX_LINE))
        .toList();
  }

  private static String writing(String path, Content content) {
    int slash = path.lastIndexOf('/');
    String folder = "mkdir -p " + ShellWords.path(path.substring(0, Math.max(0, slash)));
    if (path.endsWith("/")) {
      return folder;
    }
    return (slash > 1 || (slash == 1 && !path.startsWith("~")) ? folder + " && " : "")
        + filling(ShellWords.path(path), content);
  }

  /** What comes from the project is named and not shown, since reports get committed. */
  private static String filling(String file, Content content) {
    if (!content.origin().isEmpty()) {
      return "cp SAMPLE " + file + "  # SAMPLE is " + content.origin();
    }
    if (content.isBinary()) {
      return content.data().length() > MAX_INPUT
          ? "cp SAMPLE " + file + "  # SAMPLE is any small file of that kind"
          : "echo " + content.data() + " | base64 -d > " + file;
    }
    return content.data().isEmpty()
        ? "touch " + file
        : ShellWords.printing(content.data()) + " > " + file;
  }

  private static String call(Run run) {
    Probe probe = run.probe();
    boolean isPiped =
        probe.stdin() == Probe.Stdin.TEXT
            && ShellWords.printing(probe.input()).length() <= MAX_INPUT;
    String conditions =
        Stream.of(
                switch (probe.stdin()) {
                  case NULL -> "";
                  case TEXT ->
                      isPiped ? "" : "stdin is a text that begins " + Quote.of(probe.input());
                  case OPEN_PIPE -> "stdin is an idle pipe";
                  case TERMINAL ->
                      probe.has(Surroundings.Trait.ANSWERED)
                          ? "its questions are answered with defaults and made-up values"
                          : "stdin is a terminal";
                },
                switch (probe.stdout()) {
                  case PIPE -> "";
                  case SLOW_PIPE -> "stdout is read slowly";
                  case CLOSED_PIPE -> "stdout is closed";
                  case FILE -> "stdout is a file";
                  case TERMINAL -> "stdout is a terminal";
                },
                probe.backend() == null ? "" : server(probe.backend()),
                probe.files() == null ? "" : "with the scenario's files",
                probe.has(Surroundings.Trait.READ_ONLY_HOME) ? "the home is read-only" : "",
                probe.terminated() ? "then SIGTERM" : "")
            .filter(condition -> !condition.isEmpty())
            .collect(Collectors.joining(", "));
    return (isPiped ? ShellWords.printing(probe.input()) + " | " : "")
        + run.typed()
        + (conditions.isEmpty() ? "" : "  # " + conditions);
  }

  private static String server(Backend backend) {
    if (backend instanceof Backend.Answers answers) {
      return "the server answers " + answers.status();
    }
    if (backend instanceof Backend.Service service) {
      return "the server "
          + (service.mischief() == Mischief.NONE
              ? "acts like a service"
              : service.mischief().words());
    }
    return backend instanceof Backend.EmptyList
        ? "the server answers []"
        : backend instanceof Backend.Stalls ? "the server never answers" : "the server refuses";
  }
}
