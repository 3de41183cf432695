package dev.anc.text;

import java.util.HexFormat;

/** Makes foreign text safe to show: one line, no control characters, a bounded length. */
public final class Printable {
  private Printable() {}

  /** Turns line breaks and tabs into spaces, and spells other control characters as escapes. */
  public static String line(String text) {
    StringBuilder out = new StringBuilder(text.length());
    text.codePoints().forEach(point -> append(out, point));
    return out.toString();
  }

  /** Cuts to at most {@code limit} code points, with an ellipsis where something was left out. */
  public static String cut(String text, int limit) {
    if (text.length() <= limit || text.codePointCount(0, text.length()) <= limit) {
      return text;
    }
    String start = text.substring(0, limit - 1);
    boolean hasPairs = text.substring(0, limit).codePointCount(0, limit) < limit;
    return (hasPairs ? text.substring(0, text.offsetByCodePoints(0, limit - 1)) : start) + "…";
  }

  private static void append(StringBuilder out, int point) {
    if (point == '\n' || point == '\r' || point == '\t') {
      out.append(' ');
    } else if (Character.isISOControl(point)) {
      out.append("\\x").append(HexFormat.of().toHexDigits((byte) point));
    } else if (disturbsLayout(point)) {
      out.append("\\u").append(HexFormat.of().toHexDigits((char) point));
    } else {
      out.appendCodePoint(point);
    }
  }

  /** Line separators, direction overrides, lone surrogates and the two non-characters. */
  private static boolean disturbsLayout(int point) {
    return (point >= 0x2028 && point <= 0x202e)
        || (point >= 0x2066 && point <= 0x2069)
        || (point >= 0xd800 && point <= 0xdfff)
        || point == 0xfffe
        || point == 0xffff;
  }
}
