package dev.anc.material.service;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;

/**
 * A text for a regular expression: the first of each choice, and few repetitions. It ignores
 * look-arounds, so the caller checks the result.
 */
final class PatternText {
  private static final int MAX_PATTERN = 1_000;
  private static final int MAX_TEXT = 4_096;
  private static final int MAX_STEPS = 100_000;
  private static final String LETTERS =
      "a1A0bcdefghijklmnopqrstuvwxyz23456789BCDEFGHIJKLMNOPQRSTUVWXYZ-_.:/+=@#$%&*,;!?|~^()[]{}<>'\"\\ ";
  private static final Pattern ATOM =
      Pattern.compile("\\[(?:[^\\]\\\\]|\\\\.)*+]|\\\\[pP]\\{\\w++}|\\\\.|.", Pattern.DOTALL);
  private static final Pattern GROUP = Pattern.compile("\\((?:\\?(?:(<?[=!])|<\\w++>|\\w*+:?))?");
  private static final Pattern REPEAT = Pattern.compile("(?:[*+?]|\\{(\\d{1,4})(,\\d*+)?})[?+]?");

  private final String pattern;
  private final int repeats;
  private int at;

  private PatternText(String pattern, int repeats) {
    this.pattern = pattern;
    this.repeats = repeats;
  }

  /** {@code repeats} is for what may repeat without end. */
  static Optional<String> of(String pattern, int repeats) {
    return pattern.length() > MAX_PATTERN
        ? Optional.empty()
        : Optional.of(new PatternText(pattern, Math.max(1, repeats)).choices());
  }

  /** False also for a pattern that Java cannot read, or that takes too long. */
  static boolean isFound(String pattern, String text) {
    try {
      return pattern.length() <= MAX_PATTERN
          && Pattern.compile(pattern).matcher(new Counted(text)).find();
    } catch (PatternSyntaxException | IllegalStateException | StackOverflowError unusable) {
      return false;
    }
  }

  private String choices() {
    String first = sequence();
    while (pattern.startsWith("|", at)) {
      at++;
      sequence();
    }
    return first;
  }

  private String sequence() {
    StringBuilder text = new StringBuilder();
    while (at < pattern.length() && "|)".indexOf(pattern.charAt(at)) < 0) {
      String atom = atom();
      for (int left = count(); left > 0 && text.length() < MAX_TEXT; left--) {
        text.append(atom);
      }
    }
    return text.toString();
  }

  private String atom() {
    Optional<Matcher> group = take(GROUP);
    if (group.isPresent()) {
      String inner = choices();
      at = Math.min(pattern.length(), at + 1);
      return group.get().group(1) == null ? inner : "";
    }
    String atom = take(ATOM).orElseThrow().group();
    if (atom.length() == 1 && "^$.".indexOf(atom.charAt(0)) < 0) {
      return atom;
    }
    return LETTERS
        .chars()
        .mapToObj(Character::toString)
        .filter(letter -> isFound("\\A" + atom + "\\z", letter))
        .findFirst()
        .orElse("");
  }

  private int count() {
    return take(REPEAT)
        .map(
            repeat -> {
              int least = repeat.group(1) == null ? 0 : Integer.parseInt(repeat.group(1));
              boolean isOpen =
                  "*+".indexOf(repeat.group().charAt(0)) >= 0 || ",".equals(repeat.group(2));
              return isOpen ? Math.max(least, repeats) : least;
            })
        .orElse(1);
  }

  private Optional<Matcher> take(Pattern part) {
    Matcher matcher = part.matcher(pattern).region(at, pattern.length());
    if (!matcher.lookingAt()) {
      return Optional.empty();
    }
    at = matcher.end();
    return Optional.of(matcher);
  }

  /** A text that can be read only so many times, which ends a match that backtracks for ever. */
  private static final class Counted implements CharSequence {
    private final String text;
    private int steps;

    Counted(String text) {
      this.text = text;
    }

    @Override
    public char charAt(int index) {
      if (++steps > MAX_STEPS) {
        throw new IllegalStateException("too many steps");
      }
      return text.charAt(index);
    }

    @Override
    public int length() {
      return text.length();
    }

    @Override
    public CharSequence subSequence(int start, int end) {
      return text.substring(start, end);
    }

    @Override
    public String toString() {
      return text;
    }
  }
}
