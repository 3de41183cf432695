package dev.anc.help;

import dev.anc.text.Parts;
import dev.anc.text.Words;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads the closed set of values that a placeholder or a description gives. */
final class Choices {
  /** A longer list in running text gives no choices; a longer one of a value a line is cut. */
  private static final int MAX_CHOICES = 200;

  /** How many announcing phrases of one description are tried, since each scans the rest of it. */
  private static final int MAX_ANNOUNCEMENTS = 8;

  /** How many characters before a list are searched for words such as "for example". */
  private static final int LOOK_BACK = 14;

  private static final Pattern VALUE =
      Pattern.compile("[A-Za-z0-9](?:[\\w.+/-]|:(?=[a-z])){0,39}+");
  private static final Pattern SEPARATOR = Pattern.compile(",? (?:or|and) |[,|]");
  private static final Pattern ASIDE = Pattern.compile(" ?\\([^()]{0,80}+\\)| ?\\[default\\]");

  /** Words that announce the set. */
  private static final Pattern ANNOUNCED =
      Pattern.compile(
          "(?i)\\b(?:(?:possible|valid|allowed|accepted|supported|available|permitted) "
              + "(?:\\w++ )??(?:values?|options|choices|formats|types|levels|modes)(?: are| is)?:?"
              + "|(?:choices|options|values|formats|allowed|supported|available):|one (?:or more:|of(?: the following)?:?)"
              + "|either:?|(?:can|may|must) be(?! one| either):?) ++");

  private static final Pattern NAME_BEFORE_LIST = Pattern.compile("^[A-Z_]++:(?=\\{)");
  private static final Pattern PURPOSE = Pattern.compile(" for | to ");

  /** Words after which a list only gives instances. */
  private static final Pattern OPEN_ENDED =
      Pattern.compile(
          "(?i)e\\.g\\.|\\beg\\b|such as|for example|\\blike\\b|example|\\betc\\b|default|\\bfiles?\\b|suffix|\\bunits?\\b");

  /** Values that are free by their nature, whatever list the description has. */
  private static final Pattern FREE_VALUE =
      Pattern.compile("(?i)file|path|dir|duration|size|spec|pattern|glob|separator|url|date|:");

  private static final Set<String> KINDS_OF_VALUE =
      Words.set("FILE PATH URL NAME DIR ID N COMMAND glob globs dur");

  private static final Pattern BRACKETED =
      Pattern.compile("[\\[({<]([^\\[\\](){}<>]{3,400}+)[\\])}>]");
  private static final Pattern ITEM =
      Pattern.compile(
          "(?:[-*•] ++['\"`]?([\\w.+-]++)['\"`]?(?::| {2}| - |$)|['\"`]?([a-z][\\w.+-]*+)['\"`]?:? {2})");

  private static final List<String> LIST_ENDS =
      List.of(
          ". ",
          ";",
          "]",
          ")",
          ">",
          " [",
          " (",
          " Default",
          " default:",
          ", default ",
          ", defaults ",
          " - ");

  private Choices() {}

  /** From {@code {a,b}}, {@code <a|b>} or {@code a|b}; {@code <FILE|URL>} names kinds of value. */
  static List<String> inPlaceholder(String placeholder) {
    if (placeholder.isEmpty()) {
      return List.of();
    }
    String first =
        NAME_BEFORE_LIST
            .matcher(placeholder.substring(0, Phrases.wordEnd(placeholder, 0)))
            .replaceFirst("");
    String list = Brackets.bare(first);
    if (!list.contains("|") && !(first.contains("{") && list.contains(","))) {
      return List.of();
    }
    List<String> values = values(list);
    for (String value : values) {
      if (KINDS_OF_VALUE.contains(value) || (Phrases.isCapitals(value) && list.contains(" "))) {
        return List.of();
      }
    }
    return values;
  }

  static List<String> inDescription(List<String> lines, String valueName) {
    String description = Phrases.join(lines);
    boolean isFree = FREE_VALUE.matcher(valueName).find();
    // Without its first letter, the phrase matches with or without a capital.
    boolean mayAnnounce = !isFree || description.contains("ossible values");
    List<String> values = mayAnnounce ? announced(description) : List.of();
    if (isFree || !values.isEmpty()) {
      return values;
    }
    values = itemised(lines);
    if (values.isEmpty()) {
      values = bracketed(description);
    }
    return values.isEmpty() ? inProse(description, valueName) : values;
  }

  private static List<String> announced(String description) {
    Matcher lead = ANNOUNCED.matcher(description);
    for (int tries = 0; tries < MAX_ANNOUNCEMENTS && lead.find(); tries++) {
      List<String> values = values(PURPOSE.split(listAt(description.substring(lead.end())), 2)[0]);
      boolean isWeak =
          lead.group().contains(" be") || Phrases.lower(lead.group()).startsWith("either");
      if (!values.isEmpty() && !(isWeak && hasParticiple(values))) {
        return values;
      }
    }
    return List.of();
  }

  /** "Can be repeated or omitted" lists no values. */
  private static boolean hasParticiple(List<String> values) {
    return values.get(0).endsWith("ed") && values.get(1).endsWith("ed");
  }

  /** One value a line, under a line that ends in a colon. */
  private static List<String> itemised(List<String> lines) {
    Set<String> values = new LinkedHashSet<>();
    boolean isIntroduced = false;
    for (String line : lines) {
      Matcher item = ITEM.matcher(line);
      if (isIntroduced && item.lookingAt() && values.size() < MAX_CHOICES) {
        values.add(item.group(1) == null ? item.group(2) : item.group(1));
      } else if (line.endsWith(":") && values.isEmpty()) {
        isIntroduced = !OPEN_ENDED.matcher(line).find();
      }
    }
    return values.size() < 2 ? List.of() : List.copyOf(values);
  }

  private static List<String> bracketed(String description) {
    Matcher group = BRACKETED.matcher(description);
    while (group.find()) {
      String before = description.substring(Math.max(0, group.start() - LOOK_BACK), group.start());
      boolean isInstances =
          OPEN_ENDED.matcher(before).find() && !before.endsWith(") ") && !before.endsWith("] ");
      List<String> values = values(withoutDefault(group.group(1)));
      boolean standsAlone =
          (before.isEmpty() || before.endsWith(" ")) && !description.startsWith("[", group.end());
      if (!values.isEmpty() && !isInstances && standsAlone && areAlike(values)) {
        return values;
      }
    }
    return List.of();
  }

  /** An aside such as "(Linux, too)" or "(1-3, 5)" has items of different kinds. */
  private static boolean areAlike(List<String> values) {
    boolean startsCapital = !values.isEmpty() && Character.isUpperCase(values.get(0).charAt(0));
    for (String value : values) {
      boolean isLetter = Character.isLetter(value.charAt(0));
      if (isLetter
          ? Character.isUpperCase(value.charAt(0)) != startsCapital
          : value.contains("-")) {
        return false;
      }
    }
    return true;
  }

  private static String withoutDefault(String list) {
    for (String lead : List.of("; default", ", default:")) {
      if (list.contains(lead)) {
        return list.substring(0, list.indexOf(lead));
      }
    }
    return list;
  }

  /** A list that is the whole first sentence, or that follows a colon or "as". */
  private static List<String> inProse(String description, String valueName) {
    List<String> values = values(listAt(description));
    if (!areAlike(values) || (values.size() == 2 && !Phrases.lower(description).contains("json"))) {
      // "Name or id" describes a free value.
      values = List.of();
    }
    for (String lead : List.of(": ", " - ", " as ", valueName + " is ")) {
      int at = description.indexOf(lead);
      if (values.isEmpty() && at >= 0) {
        String before = description.substring(Math.max(0, at - LOOK_BACK), at + lead.length());
        String list = listAt(description.substring(at + lead.length()));
        values = OPEN_ENDED.matcher(before).find() ? List.of() : values(list);
      }
    }
    return values;
  }

  /** The list that starts the text, to its closing bracket or the end of its clause. */
  private static String listAt(String text) {
    if (!text.isEmpty() && Brackets.opens(text.charAt(0))) {
      int end = Brackets.skip(text, 0);
      return text.startsWith("[", end) ? "" : Brackets.bare(text.substring(0, end));
    }
    boolean hasAside = text.indexOf('(') >= 0 || text.indexOf('[') >= 0;
    String list = hasAside ? ASIDE.matcher(text).replaceAll("") : text;
    int end = list.length();
    for (String stop : LIST_ENDS) {
      int at = list.lastIndexOf(stop, end) < 0 ? -1 : list.indexOf(stop);
      end = at >= 0 ? Math.min(end, at) : end;
    }
    return Parts.trim(list.substring(0, end), " .,");
  }

  /** The items of a list; none unless there are several and each is one plain word. */
  private static List<String> values(String list) {
    if (list.contains("|") && list.contains(",")) {
      return List.of();
    }
    Set<String> values = new LinkedHashSet<>();
    for (String item : SEPARATOR.split(list, MAX_CHOICES)) {
      String value = Parts.trim(Phrases.unquote(item), "*");
      if (!VALUE.matcher(value).matches() || value.equals("etc") || value.endsWith(".")) {
        return List.of();
      }
      values.add(value);
    }
    return values.size() < 2 ? List.of() : List.copyOf(values);
  }
}
