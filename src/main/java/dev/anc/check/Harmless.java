package dev.anc.check;

import dev.anc.evidence.Behavior;
import dev.anc.evidence.Command;
import dev.anc.evidence.Effects;
import dev.anc.evidence.Run;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * Tells the runs whose shell line a user may paste. Every other one is shown by {@code anc replay}.
 */
final class Harmless {
  private static final Set<String> REQUESTS = Set.of("--help", "-h", "--version");

  private Harmless() {}

  /**
   * It must ask for help or the version, and get that or be turned down by the parser. A tool that
   * ignores the option does its work, which may have found nothing to harm in an empty home.
   */
  static boolean is(Run run, Behavior tool) {
    List<String> args = run.probe().args();
    Command command = tool.calls().commandOf(run);
    boolean asks =
        args.size() == command.path().size() + 1
            && (REQUESTS.contains(args.get(args.size() - 1)) || args.get(0).equals("help"));
    boolean answers =
        run.diagnosis().isBadUsage()
            || (args.contains("--version")
                ? run.succeeded() && isAVersion(run.text())
                : tool.asHelp(run, command.path()).isHelp());
    return asks
        && answers
        && !run.stopped()
        && run.probe().backend() == null
        && run.probe().surroundings().start() == null
        && Effects.lasting(run).isEmpty();
  }

  private static boolean isAVersion(String text) {
    return text.strip().lines().count() <= 5
        && IntStream.range(1, text.length() - 1)
            .anyMatch(
                i ->
                    text.charAt(i) == '.'
                        && Character.isDigit(text.charAt(i - 1))
                        && Character.isDigit(text.charAt(i + 1)));
  }
}
