package dev.anc.explore;

import dev.anc.evidence.Behavior;
import dev.anc.evidence.Command;
import dev.anc.evidence.Complaints;
import dev.anc.evidence.Offer;
import dev.anc.evidence.Run;
import dev.anc.text.ShellWords;
import dev.anc.text.Words;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Reads an error for what the next call should have. */
final class Hints {
  private static final Pattern WANTS =
      Words.prose(
          "\\b(?:requir\\w+|missing|must|specif\\w+|need\\w*|provide\\w*|suppl(?:y|ied)|use|pass|set|expected|give\\w*|populate|export|no |without)\\b");
  private static final Pattern OPTION = Pattern.compile("(?<![\\w-])--?[A-Za-z][\\w-]*");
  private static final Pattern BARE_OPTIONS =
      Words.prose("required (?:flags?|options?|arguments?|parameters?)(?:\\(s\\))?:? (.{1,200})");
  private static final Pattern VARIABLE =
      Pattern.compile(
          "(?<![\\w<\\[])[A-Z][A-Z0-9]*(?:_[A-Z0-9]+)+(?![\\w>\\].])|(?<![\\w<\\[])[A-Z][A-Z0-9]*(?:_[A-Z0-9]+)+(?=\\.(?: |$))");
  private static final Pattern ABOUT_VARIABLES =
      Words.prose("\\b(?:env(?:ironment)?|variables?|export|set|unset|defined)\\b|^KeyError");
  private static final Pattern CHOICES =
      Words.prose(
          "(?:choose from|(?:supply|pick|select|choose) [^:]{1,40} from:|one of|(?<![\\w-])(?:valid|possible|allowed|supported|available)(?: \\w+){0,2}?(?: are| is|:)|choices(?: are|:)|specify one or more[^:]{0,60}:)(?: the following\\w*)?[:\\s\\[({'\"`]*+([\\w.-]+)");
  private static final Pattern ABSENT =
      Words.prose(
          "no such|not found|(?:not|n't) (?:exist|find|be found|open|read|locate)|\\bENOENT\\b|\\bmissing\\b|\\bunable to (?:find|open|read|locate)|\\bno \\S+ (?:\\w+ ){0,2}(?:found|file)|is not a file|did not match|unknown \\w+|\\bno \\w+ ");
  private static final Pattern FILE =
      Pattern.compile(
          "(?<![\\w:/.~-])(?:/tmp/\\.anc-probe/work/|\\./)?((?:\\.?[\\w-]+/)*(?:\\.?[\\w-]+(?:\\.[\\w-]+)*\\.(?:json|ya?ml|toml|ini|cfg|conf|md|txt|py|[jt]s|xml|csv|mod|lock|rst)|\\.[a-z]{2,20}|[A-Z][a-z]+file))(?![\\w/-]|\\.\\w)");
  private static final Pattern FOLDER =
      Words.prose(
          "\\b(?:directory|folder) ['\"`](\\w[\\w-]*(?:[./]\\w[\\w-]*){0,4})['\"`] (?:does not|doesn't) exist");
  private static final Pattern COUNTS =
      Words.prose("\\b(\\d{1,2}) arg\\S*, (?:received|got) (\\d{1,2})\\b");
  private static final Pattern USAGE_OR_FRAME =
      Pattern.compile(
          "(?i)usage\\b.*|(?!.\\w+ values: )[\\[{].*[\\]}]|File \".*|at .*:\\d+.*|-{1,2}\\w.*  .*|(?:try|run|use|see|for more).*help.*");

  /** In more lines than this, an error may come with the whole help, which holds no hint. */
  private static final int LONGEST_ERROR = 15;

  private final Run run;
  private final List<String> lines;
  private final String text;

  Hints(Command command, Run run) {
    this.run = run;
    List<String> all = Complaints.lines(run);
    String page = all.size() > LONGEST_ERROR ? oneLine(command.page().text()) : "";
    this.lines =
        all.stream()
            .filter(
                line -> !USAGE_OR_FRAME.matcher(line).matches() && !page.contains(oneLine(line)))
            .toList();
    this.text = String.join(" ", lines);
  }

  private static String oneLine(String text) {
    return text.replaceAll("\\s+", " ");
  }

  boolean says(Pattern words) {
    return words.matcher(text).find();
  }

  boolean mentions(String word) {
    return Pattern.compile("(?<![\\w-])" + Pattern.quote(word) + "(?![\\w-])").matcher(text).find();
  }

  boolean countsTooMany() {
    return COUNTS
        .matcher(text)
        .results()
        .anyMatch(found -> Integer.parseInt(found.group(2)) > Integer.parseInt(found.group(1)));
  }

  boolean saysSomethingIsAbsent() {
    return says(ABSENT);
  }

  /** The options that it asks for. A line that offers several ways gives only its first. */
  List<Offer> options(Command command) {
    List<Offer> wanted = new ArrayList<>();
    boolean inAList = false;
    for (String line : lines) {
      boolean asks = WANTS.matcher(line).find() || (inAList && line.startsWith("-"));
      inAList =
          asks
              && (inAList || line.endsWith(":"))
              && (line.startsWith("-") || Words.of(line).contains("required"));
      Stream<String> bare =
          BARE_OPTIONS
              .matcher(line)
              .results()
              .flatMap(found -> Stream.of(found.group(1).split("[^\\w-]+")))
              .map(word -> "--" + word);
      Stream.concat(OPTION.matcher(line).results().map(MatchResult::group), bare)
          .filter(
              name -> asks && !name.matches("--?(?:h|help|version|verbose|debug|traceback|web)"))
          .flatMap(name -> named(command, name).stream())
          .limit(line.matches("(?i).*\\b(?:or|one of|either)\\b.*") ? 1 : 6)
          .forEach(wanted::add);
    }
    return wanted;
  }

  private static Optional<Offer> named(Command command, String name) {
    return command.offers().filter(offer -> offer.option().names().contains(name)).findFirst();
  }

  /** The variables that it asks for. */
  List<String> variables() {
    return lines.stream()
        .filter(ABOUT_VARIABLES.asPredicate())
        .flatMap(line -> VARIABLE.matcher(line).results())
        .map(MatchResult::group)
        .filter(
            name ->
                !name.matches("(?:XDG|LC|LD|ANC|NODE|JAVA|ERR)_.*|.*(?:DEBUG|BACKTRACE|PROXY).*"))
        .toList();
  }

  /** The ending for the format that it speaks of. A trace speaks of Python for other reasons. */
  Optional<String> format() {
    List<String> given =
        run.probe().args().stream().flatMap(arg -> Words.of(arg).stream()).toList();
    return Samples.endingFor(
        Words.of(text.toLowerCase(Locale.ROOT)).stream()
            .filter(word -> !given.contains(word) && !word.equals("python"))
            .toList());
  }

  /** The first of the values that it lists as valid. */
  Optional<String> choice() {
    return CHOICES
        .matcher(text)
        .results()
        .map(found -> found.group(1).replaceFirst("\\.$", ""))
        .filter(word -> word.matches("\\w.*"))
        .findFirst();
  }

  /**
   * The files that it did not find, relative to the working directory. A folder ends in a slash.
   */
  List<String> files() {
    Stream<String> folders = FOLDER.matcher(text).results().map(found -> found.group(1) + "/");
    Stream<String> named =
        IntStream.range(0, lines.size())
            .filter(
                i ->
                    ABSENT.matcher(lines.get(i)).find()
                        || (i > 0 && ABSENT.matcher(lines.get(i - 1)).find()))
            .mapToObj(lines::get)
            .flatMap(line -> FILE.matcher(line).results())
            .map(found -> found.group(1));
    return Stream.concat(folders, named)
        .filter(name -> !name.equals(".git") && !name.contains(Behavior.MADE_UP))
        .toList();
  }

  /** The calls of the tool that it suggests, each as its arguments. */
  List<List<String>> calls() {
    String tool = Pattern.quote(run.executable().name());
    Pattern suggested =
        Pattern.compile(
            "(?:[`'\"]|\\b(?i:run(?:ning)?|use|try):? +|^\\$? ?)"
                + tool
                + " ([a-z][^`'\\n]{0,120}?)(?=[`']|\"(?: |$|[.,])(?<![^\"]\"[^\"]{0,60}\".?)| first| to |[.,](?: |$)|$)");
    return lines.stream()
        .flatMap(line -> suggested.matcher(line).results())
        .flatMap(found -> ShellWords.split(found.group(1)).stream())
        .filter(
            args -> !args.isEmpty() && Collections.disjoint(args, List.of("help", "--help", "-h")))
        .toList();
  }
}
