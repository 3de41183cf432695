package dev.anc.report;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Breaks a line at spaces. */
public final class WordWrap {
  /** A word with the spaces before it. Code in backticks is one word, so that it can be copied. */
  private static final Pattern WORD = Pattern.compile("\\G *+(?:`[^`]*+`|[^ `]++|`)++");

  private WordWrap() {}

  /** At least one line. A word longer than the width stays whole, since it may be a URL. */
  public static List<String> wrap(String text, int width) {
    List<String> lines = new ArrayList<>();
    String line = "";
    Matcher words = WORD.matcher(text);
    while (words.find()) {
      String longer = line + words.group();
      if (line.isEmpty() || longer.codePointCount(0, longer.length()) <= width) {
        line = longer;
      } else {
        lines.add(line);
        line = words.group().stripLeading();
      }
    }
    lines.add(line);
    return lines;
  }
}
