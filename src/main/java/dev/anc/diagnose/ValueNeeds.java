package dev.anc.diagnose;

import dev.anc.text.Parts;
import dev.anc.text.Words;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** What a message says is wrong with a value. */
final class ValueNeeds {
  private static final Pattern CHOICES =
      Words.prose(
          "(?:choose from|(?:supply|pick|select|choose) [^:]{1,40} from:|one of|(?:must|has to|should) be(?=:? [^\\s,]{1,40}, (?!not ))|expected(?=:? [\\w-]{1,40}, (?!not |but |got |found |received |given |actual))|(?<![\\w-]|\\ba )(?:valid|possible|allowed|supported|available)(?: \\w+){0,4}?(?: are| is|:)|choices(?: are|:)|specify one or more[^:]{0,60}:)(?: (?:the following\\w*|these|the)\\b(?: \\w+:)?)?+[:,\\s\\[({'\"`]*+(\\w[^\\n\\])}]{0,400})");
  private static final Phrases NOT_A =
      new Phrases("invalid, not, must be, expected, bad, pars*, should be, strconv");

  /** In the order in which they are tried. */
  private static final List<Map.Entry<Phrases, Need.Type>> PLAIN =
      List.of(
          Map.entry(new Phrases("owner repo*, owner name"), Need.Type.OWNER_AND_NAME),
          Map.entry(new Phrases("key val*, name val*"), Need.Type.KEY_VALUE),
          Map.entry(
              new Phrases(
                  "not a directory, not a folder, not an existing directory, notadirectory*, enotdir, is a file, be a directory, be a folder"),
              Need.Type.FOLDER),
          Map.entry(new Phrases("is a directory, eisdir"), Need.Type.FILE),
          Map.entry(new Phrases("jsondecodeerror"), Need.Type.JSON));

  private static final List<Map.Entry<Phrases, Need.Type>> AFTER_A_COMPLAINT =
      List.of(
          Map.entry(
              new Phrases(
                  "int, integer, number, float*, digit, numeric, parseint, atoi, numerical, u32, u64, i32, i64, usize"),
              Need.Type.INTEGER),
          Map.entry(new Phrases("date, datetime, time"), Need.Type.DATE),
          Map.entry(new Phrases("url, uri, scheme"), Need.Type.URL),
          Map.entry(new Phrases("version, semver"), Need.Type.VERSION),
          Map.entry(new Phrases("uuid"), Need.Type.UUID),
          Map.entry(new Phrases("json"), Need.Type.JSON));

  private static final Map<String, Integer> HASHES = Map.of("md5", 32, "sha1", 40, "sha256", 64);

  private static final int MAX_WORDS_TO_A_BOUND = 10;

  /** Without its first letter, "for example" matches with or without a capital. */
  private static final List<String> BEFORE_AN_EXAMPLE =
      List.of("e.g", "looks like", "such as", "or example");

  private static final String NO_MEMBER = "' is not a valid ";

  private ValueNeeds() {}

  /** From the rest of a parser's message on a value. */
  static List<Need> in(String text) {
    List<String> lines = text.lines().toList();
    return Stream.of(
            choice(text).stream(),
            FileNeeds.in(lines, List.of()),
            type("invalid " + text).stream(),
            FileNeeds.existing(lines))
        .flatMap(needs -> needs)
        .toList();
  }

  static Optional<Need> choice(String text) {
    return CHOICES
        .matcher(text)
        .results()
        .map(found -> Names.values(Parts.before(found.group(1), ". ")))
        .filter(values -> !values.isEmpty())
        .<Need>map(Need.Choice::new)
        .findFirst()
        .or(
            () ->
                ofAForm(text)
                    .or(() -> lowerBound(text))
                    .map(value -> new Need.Choice(List.of(value))));
  }

  /** The example that a complaint about a value gives, or a value of the form that it describes. */
  private static Optional<String> ofAForm(String text) {
    if (!NOT_A.areIn(text)) {
      return Optional.empty();
    }
    return quotedExample(text).or(() -> lengthOfAnId(Words.of(text)).map(MadeUp::hex));
  }

  private static Optional<String> quotedExample(String text) {
    return BEFORE_AN_EXAMPLE.stream()
        .filter(text::contains)
        .flatMap(lead -> Names.in(text.substring(text.indexOf(lead) + lead.length())).stream())
        .limit(1)
        .filter(name -> Names.isQuoted(text, name) && !Names.isOption(name))
        .findFirst();
  }

  /** As in "40 characters", or that of a hash that it names. */
  private static Optional<Integer> lengthOfAnId(List<String> words) {
    return IntStream.range(1, words.size())
        .filter(
            i ->
                words.get(i).startsWith("char")
                    && Parts.isDigits(words.get(i - 1))
                    && words.get(i - 1).length() == 2)
        .mapToObj(i -> Integer.valueOf(words.get(i - 1)))
        .findFirst()
        .or(() -> words.stream().map(HASHES::get).filter(Objects::nonNull).findFirst());
  }

  /** The number in "must be at least 32". */
  private static Optional<String> lowerBound(String text) {
    List<String> words = Words.of(text.replace(">=", " minimum ").replace("at least", "minimum"));
    return words.stream()
        .dropWhile(word -> !word.equals("minimum"))
        .limit(MAX_WORDS_TO_A_BOUND)
        .filter(Parts::isDigits)
        .findFirst()
        .filter(number -> NOT_A.areIn(text) || words.contains("value"))
        .filter(number -> words.get(words.size() - 1).equals(number));
  }

  static Optional<String> enumeration(List<String> lines) {
    return lines.stream()
        .filter(line -> line.contains(NO_MEMBER))
        .map(line -> Names.first(Parts.afterLast(line, NO_MEMBER)))
        .filter(name -> !name.isEmpty() && Character.isUpperCase(name.charAt(0)))
        .findFirst();
  }

  static Optional<Need> type(String message) {
    // The ending of a file's name is no word of the message, and a template stands for its words.
    String text = message.replace(".json", "").replace(">=<", " key value ");
    return Stream.concat(
            PLAIN.stream(), NOT_A.areIn(text) ? AFTER_A_COMPLAINT.stream() : Stream.empty())
        .filter(type -> type.getKey().areIn(text))
        .<Need>map(type -> new Need.OtherValue(type.getValue()))
        .findFirst();
  }
}
