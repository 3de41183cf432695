package dev.anc.diagnose;

import dev.anc.probe.service.FieldType;
import dev.anc.probe.service.Lesson;
import dev.anc.text.Parts;
import dev.anc.text.Words;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** What the JSON decoders of Go, Rust, Python and JavaScript say of an answer that does not fit. */
final class DecodingErrors {
  private static final int MAX_LESSONS = 40;

  private static final Pattern GO =
      Pattern.compile(
          "cannot unmarshal (\\w+)[^\\n]{0,40}? into Go (?:struct field [^ .]*\\.(\\S+)|value) of type \\*?([\\w\\[\\].*]+)");
  private static final Pattern SERDE =
      Pattern.compile(
          "(?:(?:invalid type: [^\\n]{1,80}?, expected |(?=UUID parsing|relative URL|premature end of input|input contains invalid char))([^\\n]{1,120}?)|unknown variant `[^`]*`, expected (?:one of )?`([^`]+)`[^\\n]*?) at line 1 column (\\d{1,7})");
  private static final Pattern PYDANTIC =
      Pattern.compile(
          "(?m)^(?:\\S+\\.)?(\\w+)\\n(?:Input should be (?:an? )?(?:valid )?([^\\n\\[]+)|[Ff]ield required)");

  /** The first group that matched holds the names. A tool may print a KeyError with no label. */
  private static final Pattern MISSING =
      Pattern.compile(
          "(?m)(?:KeyError[:(] ?|^(?:\\w*[Ee]rror:? )?)'(\\w+)'\\)?$|missing field `(\\w+)`|'\\p{Lu}(?!oneType)\\w*' object has no attribute '(\\w+)'|required [\\w-]+ arguments?: ([^\\n]+)|'(\\w+)': \\['Missing data");

  private static final Pattern NOT_A_LIST =
      Pattern.compile(
          "(\\w+)(?:\\.(?:map|forEach|filter|find|sort|slice|reduce|some|join) is not a function| is not iterable)");
  private static final Pattern UNDEFINED =
      Pattern.compile(
          "(?:of (?:undefined|null) \\(reading|destructure property|not an object \\(evaluating) '(?:[\\w.]*\\.)?(\\w+)'");

  private static final Phrases STRICT =
      new Phrases("unexpected keyword argument, unknown field, extra inputs");
  private static final Phrases LACKS_A_FIELD =
      new Phrases(
          "field * * missing, missing * field, missing * key, required property, field * is required");
  private static final Phrases WANTS_A_RECORD =
      new Phrases(
          "indices must be, str object has no, list object has no, int object is not subscriptable");
  private static final Phrases WANTS_A_LIST =
      new Phrases(
          "array, slice, sequence, iterable, string indices, str object has no, keyerror 0");
  private static final Phrases WANTS_A_TEXT =
      new Phrases(
          "expected str*, int object has no, has no len, concatenate str, must be str*, dict object has no");

  private static final Phrases WANTS_A_NUMBER =
      new Phrases(
          "unknown format code, unsupported operand, not supported between, invalid literal, must be real number, convert string to float, interpreted as an integer");
  private static final Phrases WANTS_A_UUID = new Phrases("invalid uuid, uuid string, uuid input");
  private static final Phrases WANTS_TEXTS =
      new Phrases("sequence item * expected str*, string readstring");

  private DecodingErrors() {}

  static Need.ServerAnswer in(Transcript run) {
    String text = String.join("\n", run.lines());
    String sent = run.lastAnswer();
    List<Lesson> named =
        Stream.<Stream<? extends Lesson>>of(
                GO.matcher(text).results().flatMap(found -> ofGo(found, sent).stream()),
                SERDE
                    .matcher(text.replace('\n', ' '))
                    .results()
                    .filter(found -> Integer.parseInt(found.group(3)) <= sent.length())
                    .map(found -> ofSerde(found, sent)),
                PYDANTIC.matcher(text).results().map(DecodingErrors::ofPydantic),
                MISSING
                    .matcher(text)
                    .results()
                    .flatMap(DecodingErrors::names)
                    .map(DecodingErrors::added),
                NOT_A_LIST
                    .matcher(text)
                    .results()
                    .map(found -> new Lesson.Field(found.group(1), FieldType.RECORDS)),
                UNDEFINED
                    .matcher(text)
                    .results()
                    .flatMap(found -> holderOf(found.group(1), text).stream()),
                SchemaIssues.in(run.lines()),
                encoded(run.messageLines(), sent),
                Stream.of(new Lesson.OnlyKnownFields()).filter(strict -> STRICT.areIn(run.lines())))
            .<Lesson>flatMap(some -> some)
            .filter(lesson -> !(lesson instanceof Lesson.Field field && field.name().isEmpty()))
            .distinct()
            .limit(MAX_LESSONS)
            .toList();
    named = named.isEmpty() ? retyped(run.messageLines(), sent) : named;
    named = named.isEmpty() ? lacking(run.messageLines(), sent) : named;
    List<FieldType> unnamed = new ArrayList<>();
    List<String> cause = run.messageLines();
    if (WANTS_A_RECORD.areIn(cause)) {
      unnamed.add(FieldType.RECORD);
    }
    if ((WANTS_A_LIST.areIn(cause) && !text.contains("slice bounds"))
        || NOT_A_LIST.matcher(text).find()) {
      unnamed.add(FieldType.RECORDS);
    }
    if (WANTS_TEXTS.areIn(cause)) {
      unnamed.add(0, FieldType.TEXTS);
    }
    if (WANTS_A_UUID.areIn(cause)) {
      unnamed.add(FieldType.UUID);
    }
    if (WANTS_A_NUMBER.areIn(cause)) {
      unnamed.add(FieldType.NUMBER);
    }
    if (WANTS_A_TEXT.areIn(cause)) {
      unnamed.add(FieldType.TEXT);
    }
    String property =
        UNDEFINED.matcher(text).results().findFirst().map(found -> found.group(1)).orElse("");
    return new Need.ServerAnswer(named, List.copyOf(unnamed), property);
  }

  /**
   * For any other decoder: a line that names a field of the answer, and a type that it expected.
   */
  private static List<Lesson> retyped(List<String> lines, String sent) {
    return lines.stream()
        .flatMap(
            line ->
                Words.of(line).stream()
                    .dropWhile(word -> !word.startsWith("expect"))
                    .limit(4)
                    .flatMap(word -> typeNamed(word).stream())
                    .limit(1)
                    .flatMap(
                        type ->
                            Stream.concat(
                                    Names.setApart(line),
                                    Names.in(line).stream()
                                        .filter(
                                            name -> name.contains(".") || line.contains("." + name))
                                        .map(name -> Parts.afterLast(name, ".")))
                                .filter(name -> sent.contains("\"" + name + "\":"))
                                .limit(1)
                                .<Lesson>map(name -> new Lesson.Field(name, type))))
        .distinct()
        .limit(MAX_LESSONS)
        .toList();
  }

  /** Likewise: a line on a missing field, with the name in quotes and maybe the type behind it. */
  private static List<Lesson> lacking(List<String> lines, String sent) {
    return lines.stream()
        .filter(LACKS_A_FIELD::areIn)
        .flatMap(
            line ->
                Names.setApart(line)
                    .filter(name -> !sent.contains("\"" + name + "\":"))
                    .limit(1)
                    .map(
                        name ->
                            typeNamed(Parts.afterLast(line, name))
                                .filter(type -> type != FieldType.TEXT)
                                .<Lesson>map(type -> new Lesson.Field(name, type))
                                .orElseGet(() -> added(name))))
        .limit(MAX_LESSONS)
        .toList();
  }

  /** A field of the answer that a complaint about Base64 names gets as many bytes as keys have. */
  private static Stream<Lesson> encoded(List<String> lines, String sent) {
    String key =
        Base64.getEncoder().encodeToString(MadeUp.hex(32).getBytes(StandardCharsets.UTF_8));
    return lines.stream()
        .map(Words::of)
        .filter(words -> words.contains("base64"))
        .flatMap(List::stream)
        .filter(name -> sent.contains("\"" + name + "\":\""))
        .map(name -> new Lesson.Word(name, key));
  }

  /** Go leaves a field that is not sent at its zero value, so that suits any type of its own. */
  private static Optional<Lesson> ofGo(MatchResult found, String sent) {
    boolean gotAList = found.group(1).equals("array");
    String wanted = found.group(3);
    if (found.group(2) == null) {
      return wanted.contains(".") || wanted.contains("[") || wanted.equals("struct")
          ? Optional.of(gotAList ? Lesson.Shape.RECORD : Lesson.Shape.BARE_LIST)
          : Optional.empty();
    }
    List<String> path = List.of(found.group(2).split("\\.", -1));
    String name = path.get(path.size() - 1);
    String parent = path.size() > 1 ? path.get(path.size() - 2) : "";
    FieldType type =
        wanted.startsWith("[]")
            ? wanted.contains(".") || wanted.endsWith("struct")
                ? FieldType.RECORDS
                : wanted.equals("[]string") ? FieldType.TEXTS : FieldType.ABSENT
            : typeNamed(wanted.contains(".") || wanted.contains("[") ? "" : wanted)
                .orElse(gotAList ? FieldType.RECORD : FieldType.ABSENT);
    // The id of a service has one type wherever it stands, unless an error has said otherwise.
    boolean holdsEverywhere =
        !sent.contains("\"" + parent + "\":") || (name.equals("id") && type == FieldType.TEXT);
    return Optional.of(new Lesson.Field(holdsEverywhere ? "" : parent, name, type));
  }

  /** The column is behind the value, so the field is the last one before it. */
  private static Lesson ofSerde(MatchResult found, String sent) {
    String before = sent.substring(0, Integer.parseInt(found.group(3)));
    int end = before.lastIndexOf("\":");
    String name = end < 0 ? "" : before.substring(before.lastIndexOf('"', end - 1) + 1, end);
    if (found.group(2) != null) {
      return new Lesson.Word(name, found.group(2));
    }
    // The parser of dates speaks only of its input.
    FieldType type =
        typeNamed(found.group(1))
            .orElse(found.group(1).contains("input") ? FieldType.TIME : FieldType.ABSENT);
    boolean isOfAnItem =
        before.startsWith("\":[", end) && !found.group().contains("type: sequence");
    return !name.isEmpty()
        ? new Lesson.Field(name, isOfAnItem && type == FieldType.TEXT ? FieldType.TEXTS : type)
        : type == FieldType.RECORDS ? Lesson.Shape.BARE_LIST : Lesson.Shape.RECORD;
  }

  private static Lesson ofPydantic(MatchResult found) {
    String wanted = found.group(2);
    if (wanted == null) {
      return added(found.group(1));
    }
    return wanted.startsWith("'")
        ? new Lesson.Word(found.group(1), wanted.split("'", -1)[1])
        : new Lesson.Field(found.group(1), typeNamed(wanted).orElse(FieldType.ABSENT));
  }

  private static Stream<String> names(MatchResult found) {
    return Stream.of(found.group(1), found.group(2), found.group(3), found.group(4), found.group(5))
        .filter(names -> names != null)
        .flatMap(names -> Stream.of(names.split("[', ]+", -1)))
        .filter(name -> !name.isEmpty() && !name.equals("and"));
  }

  private static Lesson added(String name) {
    return new Lesson.Field(name, FieldType.suggestedBy(name).orElse(FieldType.TEXT));
  }

  /** Node shows the line that failed, in which the missing field stands before the one it read. */
  private static Optional<Lesson> holderOf(String property, String text) {
    int dot = text.indexOf("." + property);
    int start = dot;
    while (start > 0 && Character.isJavaIdentifierPart(text.charAt(start - 1))) {
      start--;
    }
    if (start == dot) {
      return Optional.empty();
    }
    boolean isOfAList =
        property.equals("length")
            || NOT_A_LIST.matcher("x." + property + " is not a function").matches();
    return Optional.of(
        new Lesson.Field(
            text.substring(start, dot), isOfAList ? FieldType.RECORDS : FieldType.RECORD));
  }

  private static Optional<FieldType> typeNamed(String words) {
    return Words.of(words).stream()
        .map(word -> word.replaceAll("\\d+$", ""))
        .flatMap(
            word ->
                Stream.ofNullable(
                    switch (word) {
                      case "string", "str" -> FieldType.TEXT;
                      case "int",
                          "uint",
                          "float",
                          "integer",
                          "number",
                          "numeric",
                          "i",
                          "u",
                          "f",
                          "usize" ->
                          FieldType.NUMBER;
                      case "bool", "boolean" -> FieldType.NO;
                      case "date", "datetime" -> FieldType.TIME;
                      case "url" -> FieldType.URL;
                      case "uuid" -> FieldType.UUID;
                      case "sequence", "list", "array" -> FieldType.RECORDS;
                      case "struct", "dictionary", "map" -> FieldType.RECORD;
                      default -> null;
                    }))
        .findFirst();
  }
}
