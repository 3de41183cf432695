package dev.anc.help;

import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads the default that a description gives. */
final class Defaults {
  private static final Pattern BRACKETED =
      Pattern.compile(
          "(?i)(?:[\\[(]|[;,] )defaults?(?: is| to| value)?(?: ?[:=] *+| ++)(?=[^ \\])])");
  private static final Pattern IN_PROSE =
      Pattern.compile(
          "(?i)\\bdefault(?:s? ?[:=] *+|s to |ing to |(?: [a-z]++){0,2}? is:? | value: | (?=[\\d\"'`]))(?=\\S)");
  private static final Pattern MARKED =
      Pattern.compile(
          "(?<![^ (])(?:([\"'`][^ \"'`]++[\"'`]|\\d\\w*+) by default"
              + "|(?<=[:,|] |or )([^ ,]++) [\\[(](?:the )?default[\\])])");

  private static final List<String> MARKS = List.of("by default", "default]", "default)");

  private Defaults() {}

  static Optional<String> in(String description) {
    if (!description.contains("efault") && !description.contains("DEFAULT")) {
      return Optional.empty();
    }
    // Two of the patterns start at the word or just before it, and long descriptions are common.
    int from = description.contains("DEFAULT") ? 0 : Math.max(0, description.indexOf("efault") - 3);
    Matcher bracketed = BRACKETED.matcher(description);
    if (bracketed.find(from)) {
      return value(
          description.substring(bracketed.end()), Brackets.opens(bracketed.group().charAt(0)));
    }
    Matcher prose = IN_PROSE.matcher(description);
    if (prose.find(from)) {
      return value(description.substring(prose.end()), false);
    }
    Matcher marked = MARKED.matcher(description);
    if (MARKS.stream().anyMatch(description::contains) && marked.find()) {
      return value(marked.group(1) == null ? marked.group(2) : marked.group(1), false);
    }
    return Optional.empty();
  }

  /** The text up to the bracket that closes the note or, in prose, to the end of the clause. */
  private static Optional<String> value(String text, boolean inBrackets) {
    int end = 0;
    while (end < text.length() && !endsValue(text, end, inBrackets)) {
      end = Brackets.skip(text, end);
    }
    String value = text.substring(0, end).strip();
    if (!inBrackets && value.length() > 1 && value.endsWith(".")) {
      value = value.substring(0, value.length() - 1);
    }
    String unquoted = Phrases.unquote(value);
    return value.isEmpty()
        ? Optional.empty()
        : Optional.of(unquoted.contains("`") ? value : unquoted);
  }

  private static boolean endsValue(String text, int at, boolean inBrackets) {
    if (text.charAt(at) == ')' || text.charAt(at) == ']' || text.startsWith("; ", at)) {
      return true;
    }
    if (inBrackets) {
      return text.startsWith(", env", at);
    }
    return at > 0
        && (text.startsWith(". ", at)
            || text.startsWith(", ", at)
            || text.startsWith(" (", at)
            || text.startsWith(" [", at)
            || text.startsWith(" Possible ", at));
  }
}
