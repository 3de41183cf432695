package dev.anc.material.service;

import dev.anc.probe.service.FieldType;
import dev.anc.probe.service.Lesson;
import dev.anc.text.Lazy;
import dev.anc.text.Parts;
import dev.anc.text.Words;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * The fields that a tool's code takes from answers. A field of the wrong type does more harm than a
 * missing one, so only those count whose type the code shows.
 */
public final class FieldsInCode {
  private static final int MAX_FIELDS = 40;
  private static final int MAX_PLACES = 8;

  /** A shorter line of code may stand anywhere. */
  private static final int TELLING = 20;

  /** About as long as the function that sends a request, or as a struct. */
  private static final int NEAR = 1500;

  private static final Pattern CHAINED = Pattern.compile("\\.([a-z]\\w{0,40}+)(?=\\??\\.(\\w++))");
  private static final Pattern LOOKED_UP =
      Pattern.compile("(?:\\[|\\.get\\()[\"'](\\w{1,40})[\"'](?=(, ?[\\[{]|]\\[[\"'0]))");
  private static final Pattern ANY_KEY =
      Pattern.compile("(?:[\\w)\\]]\\[|\\.get\\()[\"']([a-z]\\w{0,40})[\"']");
  private static final Pattern MEANS_SUCCESS =
      Pattern.compile(
          "(?<!\\w)(\\w{1,40}+)(?:[\"'][\\])])? ?[=!]==? ?[\"']((?i:success|succeeded|ok))[\"']");
  private static final Pattern TAGGED =
      Pattern.compile("[ \\t]([*\\[\\]\\w.]{1,80}+)[ \\t]++`json:\"(\\w{1,40})");
  private static final Pattern TAG = Pattern.compile("json:\"\\w{1,40}");
  private static final Set<String> OF_A_LIST =
      Words.set(
          "length map forEach filter find flatMap sort slice reduce some every join includes");
  private static final Set<String> OF_A_TEXT =
      Words.set(
          "toLowerCase toUpperCase replace replaceAll split trim startsWith endsWith padEnd padStart substring charAt localeCompare toString");
  private static final Set<String> OF_A_NUMBER = Words.set("toFixed toLocaleString");

  private final List<String> files;
  private final Lazy<List<String>> tagged;

  public FieldsInCode(List<String> files) {
    this.files = files;
    this.tagged =
        new Lazy<>(
            () ->
                files.stream()
                    .flatMap(FieldsInCode::tagsIn)
                    .map(tag -> Parts.afterLast(tag, "\""))
                    .distinct()
                    .toList());
  }

  /** The start of each tag of a Go struct's field, up to the end of its name. */
  public static Stream<String> tagsIn(String code) {
    return TAG.matcher(code).results().map(MatchResult::group);
  }

  /** Those of which it reads this property, first in the files that speak of the route's noun. */
  public List<Lesson> holding(String property, String noun) {
    String stem = stem(noun);
    Stream<Lesson.Extra> holders =
        files.stream()
            .filter(code -> code.contains("." + property))
            .map(code -> new Ranked(code, mentions(code, stem)))
            .sorted(Comparator.comparing(Ranked::mentions).reversed())
            .flatMap(file -> CHAINED.matcher(file.code()).results())
            .filter(found -> found.group(2).equals(property))
            .map(
                found ->
                    new Lesson.Extra(found.group(1), typeWith(property).orElse(FieldType.RECORD)));
    // What is no method of a list or a text is a field itself.
    Stream<Lesson.Extra> itself =
        field(
            property,
            Optional.of(FieldType.suggestedBy(property).orElse(FieldType.TEXT))
                .filter(any -> typeWith(property).isEmpty()));
    return best(Stream.concat(itself, holders));
  }

  private record Ranked(String code, long mentions) {}

  /** Those right behind the route's noun in a path, and those of the structs named for it. */
  public List<Lesson> near(String noun) {
    if (stem(noun).isEmpty()) {
      return List.of();
    }
    Pattern place =
        Words.prose(
            "/"
                + Pattern.quote(noun)
                + "\\b|\\btype \\w{0,40}"
                + stem(noun)
                + "\\w{0,10} struct \\{");
    return best(
        files.stream()
            .flatMap(code -> place.matcher(code).results().map(found -> behind(found, code)))
            .limit(MAX_PLACES)
            .flatMap(this::fieldsIn));
  }

  /**
   * The keys that its code looks up around the last of these lines that is its own, as a stack
   * trace shows it, and the words for success that it compares them with.
   */
  public List<Lesson> around(List<String> printed) {
    for (int i = printed.size() - 1; i >= Math.max(0, printed.size() - MAX_PLACES); i--) {
      String line = printed.get(i);
      Optional<String> own =
          files.stream()
              .filter(code -> line.length() >= TELLING && code.contains(line))
              .findFirst();
      if (own.isPresent()) {
        int at = own.get().indexOf(line);
        return usedIn(
            own.get()
                .substring(
                    Math.max(0, at - NEAR / 2), Math.min(own.get().length(), at + NEAR / 2)));
      }
    }
    return List.of();
  }

  /**
   * A compiled program has only the names. Those of addresses show their type, and so does the
   * route's noun as the name of its list.
   */
  public List<Lesson> byName(String noun) {
    List<String> names = tagged.get();
    return best(
        Stream.concat(
            names.stream()
                .filter(name -> FieldType.isPlural(noun) && name.endsWith("_" + noun))
                .map(name -> new Lesson.Extra(name, FieldType.RECORDS)),
            names.stream()
                .filter(name -> name.endsWith("_url"))
                .map(name -> new Lesson.Extra(name, FieldType.URL))));
  }

  private List<Lesson> usedIn(String code) {
    Stream<Lesson.Extra> keys =
        ANY_KEY
            .matcher(code)
            .results()
            .map(found -> found.group(1))
            .map(key -> new Lesson.Extra(key, FieldType.suggestedBy(key).orElse(FieldType.TEXT)));
    Stream<Lesson> words =
        MEANS_SUCCESS
            .matcher(code)
            .results()
            .map(found -> new Lesson.Word(found.group(1), found.group(2)));
    return Stream.concat(best(Stream.concat(fieldsIn(code), keys)).stream(), words).toList();
  }

  private static String behind(MatchResult place, String code) {
    String text = code.substring(place.end(), Math.min(code.length(), place.end() + NEAR));
    return place.group().endsWith("{") ? Parts.before(text, "\n}") : text;
  }

  private Stream<Lesson.Extra> fieldsIn(String code) {
    return Stream.of(
            TAGGED
                .matcher(code)
                .results()
                .flatMap(found -> field(found.group(2), ofGo(found.group(1)))),
            LOOKED_UP.matcher(code).results().map(FieldsInCode::lookedUp),
            CHAINED
                .matcher(code)
                .results()
                .flatMap(found -> field(found.group(1), typeWith(found.group(2)))))
        .flatMap(some -> some);
  }

  private static Stream<Lesson.Extra> field(String name, Optional<FieldType> type) {
    return type.map(known -> new Lesson.Extra(name, known)).stream();
  }

  /** Its default, or what is looked up in it, tells a list from a record. */
  private static Lesson.Extra lookedUp(MatchResult found) {
    boolean isAList = found.group(2).endsWith("[") || found.group(2).endsWith("0");
    return new Lesson.Extra(found.group(1), isAList ? FieldType.RECORDS : FieldType.RECORD);
  }

  private Optional<FieldType> ofGo(String written) {
    String type = written.replace("*", "");
    String name = Parts.afterLast(Parts.withoutPrefix(type, "[]"), ".");
    if (name.equals("Time") || name.equals("DateTime")) {
      return Optional.of(FieldType.TIME).filter(one -> !type.startsWith("[]"));
    }
    if (files.stream().anyMatch(code -> code.contains("type " + name + " struct"))) {
      return Optional.of(type.startsWith("[]") ? FieldType.RECORDS : FieldType.RECORD);
    }
    return Optional.ofNullable(
        switch (type) {
          case "string" -> FieldType.TEXT;
          case "bool" -> FieldType.NO;
          case "int", "int32", "int64", "uint", "uint32", "uint64", "float64" -> FieldType.NUMBER;
          default -> null;
        });
  }

  private static Optional<FieldType> typeWith(String property) {
    return Optional.ofNullable(
        OF_A_LIST.contains(property)
            ? FieldType.RECORDS
            : OF_A_TEXT.contains(property)
                ? FieldType.TEXT
                : OF_A_NUMBER.contains(property) ? FieldType.NUMBER : null);
  }

  private static List<Lesson> best(Stream<Lesson.Extra> fields) {
    Set<String> named = new HashSet<>();
    return fields
        .filter(field -> named.add(field.name()))
        .limit(MAX_FIELDS)
        .map(Lesson.class::cast)
        .toList();
  }

  /** As it stands in any spelling of a name: {@code status-pages} gives {@code statuspage}. */
  private static String stem(String noun) {
    return Parts.withoutSuffix(String.join("", Words.of(noun)), "s");
  }

  private static long mentions(String code, String stem) {
    return stem.isEmpty() ? 0 : code.toLowerCase(Locale.ROOT).split(stem, -1).length;
  }
}
