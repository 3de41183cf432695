package dev.anc.evidence;

import dev.anc.probe.Stub;
import dev.anc.text.Escapes;
import dev.anc.text.Internal;
import dev.anc.text.Words;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** What a tool's message says has gone wrong. */
@Internal
public final class Complaints {
  private static final int MAX_TEXT = 8000;

  /** Marks, a time, or the tool's name may stand before the word that counts. */
  private static final String LEAD = "^[^\\p{L}]{0,40}(?:[\\w.-]{1,30}(?: [\\w-]{1,30})?: )?";

  private static final Pattern PLAIN_ERROR =
      Pattern.compile(
          LEAD
              + "(?:(?i:error|fatal)(?: error)?[:!\\]]|(?:ERROR|FATAL|ERR!?) )\\s*\\S|^\\{.{0,200}\"(?:error\": ?[\"{][^\"}]|(?:ok|success)\": ?false)");
  private static final Pattern FAILURE =
      Words.prose(
          LEAD
              + "(?:error|invalid|unknown|cannot|can't|could not|couldn't|unable to|failed|no such)\\b"
              + "|\\b(?:not found|does(?: not|n't) exist|no such (?:file|directory)|failed)\\b");
  private static final Pattern MILD =
      Words.prose(
          "\\bwarn(?:ing)?\\b|\\b(?:skip|ignor)\\w+|\\bfalling back|\\b(?:using|creating)\\b|\\b0 (?:errors?|failed)|\\bnote:|\\bupdates?\\b.*\\bcheck|\\bcheck\\w*\\b.*\\b(?:updates?|version)\\b");

  private static final String UNKNOWN_OPTION =
      "(?:unknown|unrecogni[sz]ed|invalid|illegal|unexpected|no such|nonexistent) (?:shorthand )?(?:option|flag|argument|switch)s?|flag provided but not defined|wasn't expected";
  private static final Pattern REFUSES_AN_OPTION =
      Words.prose(UNKNOWN_OPTION + "|option \\S+ not recognized");
  private static final Pattern REFUSES_A_VALUE =
      Words.prose("invalid (?:argument|value)\\b|requires? (?:an? )?(?:argument|value)");
  private static final Pattern BAD_USAGE =
      Words.prose(
          UNKNOWN_OPTION
              + "|\\b(?:unknown|no such|invalid) (?:sub)?command|invalid choice|missing (?:\\d+ )?(?:required )?(?:option|arg|flag|param|operand)"
              + "|required (?:option|arg|flag)|arguments? (?:are|is) required|(?:too (?:few|many)|not enough|wrong number of) (?:non-option )?arg|\\barg\\(s\\)");
  private static final Pattern UNKNOWN_COMMAND =
      Words.prose(
          "(?:unknown|no such|invalid|unrecogni[sz]ed) (?:sub)?command|invalid choice|is not an? \\S+ command|command \\S+ not found");
  private static final Pattern USAGE = Pattern.compile("(?im)^\\W{0,3}usage\\b:?(?: |$)");

  private static final Pattern SANDBOX =
      Words.prose(
          "read-only file system|\\bEROFS\\b|operation not permitted|\\bEPERM\\b|permission denied|\\bEACCES\\b|address family not supported"
              + "|\\bdisplay\\b.{0,30}\\b(?:variable|not set)|cannot open display|\\bno display|\\bd-?bus\\b|no recommended backend|getpwuid|getpwnam"
              + "|certificate.verify.failed|unknown.?issuer|self.signed certificate|unknown authority|docker\\.sock|docker daemon");
  private static final Pattern MISSING_PROGRAM =
      Words.prose(
          "command not found|executable (?:file )?not found|not found in \\W?PATH|spawn(?:Sync)? \\S+ ENOENT|cannot run program|_execute_child|: \\d+: \\S+: not found|No module named");

  private Complaints() {}

  /** Both streams, stderr first, without frames and blank lines. A long one keeps its two ends. */
  public static List<String> lines(Run run) {
    return Stream.of(run.err(), run.out()).flatMap(Complaints::lines).toList();
  }

  private static Stream<String> lines(String stream) {
    String text =
        stream.length() <= MAX_TEXT
            ? stream
            : stream.substring(0, MAX_TEXT / 2)
                + "\n"
                + stream.substring(stream.length() - MAX_TEXT / 2);
    return Escapes.strip(text)
        .lines()
        .map(line -> line.replaceAll("[\\u2500-\\u257f]", " ").strip())
        .filter(line -> !line.isEmpty());
  }

  /** The line that is labelled as an error, if stdout holds no data beside it. */
  public static Optional<String> plainError(Run run) {
    List<String> out = lines(run.out()).toList();
    boolean hasData =
        out.size() > 3 || (!out.isEmpty() && out.stream().noneMatch(PLAIN_ERROR.asPredicate()));
    return hasData ? Optional.empty() : labelledError(run);
  }

  /** The first line that is labelled as an error. */
  public static Optional<String> labelledError(Run run) {
    return lines(run).stream()
        .filter(PLAIN_ERROR.asPredicate())
        .filter(MILD.asPredicate().negate())
        .findFirst();
  }

  /** The line that tells of a failure, in an output that has little else. */
  public static Optional<String> briefFailure(Run run) {
    List<String> lines = lines(run);
    return lines.stream().filter(line -> lines.size() <= 3 && tellsOfFailure(line)).findFirst();
  }

  private static boolean tellsOfFailure(String line) {
    return (PLAIN_ERROR.matcher(line).find() || FAILURE.matcher(line).find())
        && !MILD.matcher(line).find();
  }

  /** Whether the parser turned the call down. */
  public static boolean isBadUsage(Run run) {
    return run.failed()
        && (showsUsage(run) || lines(run).stream().anyMatch(BAD_USAGE.asPredicate()));
  }

  /**
   * The line in which the parser finds fault with the words themselves, and not with what they
   * name.
   */
  public static Optional<String> ofTheParser(Run run) {
    return lines(run).stream()
        .filter(
            line ->
                run.failed()
                    && BAD_USAGE.matcher(line).find()
                    && !REFUSES_A_VALUE.matcher(line).find())
        .findFirst();
  }

  /** Whether the run says that it has no command of this name. */
  static boolean callsUnknown(String name, Run run) {
    return run.failed()
        && lines(run).stream()
            .anyMatch(line -> isAboutAnUnknownCommand(line) && line.contains(name));
  }

  public static boolean isAboutAnUnknownCommand(String line) {
    return UNKNOWN_COMMAND.matcher(line).find();
  }

  static boolean showsUsage(Run run) {
    return Stream.of(run.err(), run.out())
        .anyMatch(stream -> lines(stream).limit(4).anyMatch(USAGE.asPredicate()));
  }

  /** The line in which the parser says that it does not know this option. */
  public static Optional<String> refusalOf(String option, Run run) {
    Pattern named =
        Pattern.compile(
            "(?<![\\w-])-{0,2}" + Pattern.quote(option.replaceFirst("^-+", "")) + "(?![\\w-])");
    return lines(run).stream()
        .filter(
            line ->
                run.failed()
                    && REFUSES_AN_OPTION.matcher(line).find()
                    && !REFUSES_A_VALUE.matcher(line).find())
        .filter(
            line ->
                named
                    .matcher(
                        line.replaceFirst("(?i)(?:did you mean|possible options|perhaps).*", ""))
                    .find())
        .findFirst();
  }

  /** Whether the failure is one that the tool would not have had on an ordinary machine. */
  public static boolean blamesTheSandbox(Run run) {
    if (run.seen().stubsCalled().contains(Stub.EDITOR)) {
      return true;
    }
    List<String> lines = lines(run);
    return lines.stream().anyMatch(SANDBOX.asPredicate())
        || (lines.stream().anyMatch(MISSING_PROGRAM.asPredicate())
            && lines.stream().noneMatch(line -> line.contains(Behavior.MADE_UP)));
  }
}
