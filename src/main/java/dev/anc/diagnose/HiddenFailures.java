package dev.anc.diagnose;

import java.util.List;
import java.util.Optional;

/** Finds the line with which a run that exits 0 says that it failed. */
final class HiddenFailures {
  /** In a longer output, words of failure are data. */
  static final int BRIEF = 3;

  private static final Phrases FINDS_NONE = new Phrases("no, nothing");

  private static final Phrases DEMANDS = new Phrases("must, required");

  private HiddenFailures() {}

  /**
   * The line that is labelled as an error, if stdout opens with a bare label or holds no data
   * beside it.
   */
  static Optional<String> labelled(Transcript run) {
    List<String> out = run.outLines();
    if (out.size() > 1 && out.get(0).equalsIgnoreCase("error:")) {
      return Optional.of(out.get(0) + " " + out.get(1));
    }
    boolean hasData =
        out.size() > BRIEF
            || (!out.isEmpty()
                && out.stream().noneMatch(line -> ErrorLines.isLabelled(line) && !isAMatch(line)));
    return hasData && !run.showsUsage()
        ? Optional.empty()
        : run.messageLines().stream().filter(ErrorLines::isLabelled).findFirst();
  }

  /** The line that tells of a failure, in a run that has nothing else to show. */
  static Optional<String> brief(Transcript run) {
    if (run.lines().size() > BRIEF || !Activity.lastingChanges(run.seen()).isEmpty()) {
      return Optional.empty();
    }
    return run.outLines().isEmpty()
        ? run.errLines().stream()
            .map(LogLines::unwrap)
            .filter(
                line ->
                    ErrorLines.tellsOfFailure(line)
                        || missesWhatWasNamed(run, line)
                        || demandsAnOption(run, line))
            .findFirst()
        : run.outLines().stream()
            .filter(line -> !isData(line) && ErrorLines.tellsOfFailure(LogLines.unwrap(line)))
            .findFirst();
  }

  /** One that the call lacks, in its only line, and before it has changed anything on a server. */
  private static boolean demandsAnOption(Transcript run, String line) {
    List<String> options = Names.options(line);
    return run.lines().size() == 1
        && !ErrorLines.isNotice(line)
        && DEMANDS.areIn(line)
        && !options.isEmpty()
        && options.stream().allMatch(name -> Names.asGiven(name, run.args()).isEmpty())
        && run.seen().requests().stream().noneMatch(Activity::changesSomething);
  }

  /** "No match for example" is only an empty result. */
  private static boolean missesWhatWasNamed(Transcript run, String line) {
    return !ErrorLines.isNotice(line)
        && !FINDS_NONE.open(line)
        && FileNeeds.missesARecord(line, run.args());
  }

  /** A name, a row, a JSON list or a ticked item is no sentence of the tool's. */
  private static boolean isData(String line) {
    return isAMatch(line)
        || (!ErrorLines.isLabelled(line)
            && ((!line.contains(" ") && !Names.first(line).chars().allMatch(Character::isLetter))
                || ErrorLines.hasColumns(line)
                || line.startsWith("[{")
                || line.startsWith("[\"")
                || "✓✔".indexOf(line.charAt(0)) >= 0));
  }

  /** A line that a search shows behind its number. */
  private static boolean isAMatch(String line) {
    int colon = line.indexOf(':');
    return colon > 0
        && colon + 1 < line.length()
        && line.chars().limit(colon).allMatch(Character::isDigit)
        && Character.isLetter(line.charAt(colon + 1));
  }
}
