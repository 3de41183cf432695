package dev.anc.help;

import dev.anc.text.Parts;

/** Round, square, curly and angle brackets. One that is never closed holds the rest of the text. */
final class Brackets {
  private static final String OPENERS = "[<({";
  private static final String CLOSERS = "]>)}";

  private Brackets() {}

  static boolean opens(char c) {
    return OPENERS.indexOf(c) >= 0;
  }

  /** Where the bracket at the offset is closed; the last offset if it never is. */
  private static int closer(String text, int offset) {
    char open = text.charAt(offset);
    char close = CLOSERS.charAt(OPENERS.indexOf(open));
    int depth = 0;
    for (int i = offset; i < text.length(); i++) {
      if (text.charAt(i) == open) {
        depth++;
      } else if (text.charAt(i) == close && --depth == 0) {
        return i;
      }
    }
    return text.length() - 1;
  }

  static boolean enclose(String text) {
    return text.length() >= 2 && opens(text.charAt(0)) && closer(text, 0) == text.length() - 1;
  }

  /** A placeholder without its dots and the brackets around it. */
  static String bare(String placeholder) {
    String name = Parts.trim(placeholder, " .…");
    for (int depth = 0; depth < 4 && enclose(name); depth++) {
      name = Parts.trim(name.substring(1, name.length() - 1), " .…");
    }
    return name;
  }

  /** The offset behind the character at this one, or behind the whole group that it opens. */
  static int skip(String text, int offset) {
    return opens(text.charAt(offset)) ? closer(text, offset) + 1 : offset + 1;
  }
}
