package dev.anc.material;

import java.util.List;
import java.util.Locale;

/**
 * Code in a document, with the prose around it.
 *
 * @param line that of the first of {@code lines}, from 1
 * @param info what stands behind the fence: the language, and perhaps a title
 * @param headings those that it stands under, the outermost first
 * @param prose the paragraph before a block, or around a span; code in it is between backticks
 */
record Passage(
    boolean isSpan,
    int line,
    List<String> lines,
    String info,
    List<String> headings,
    String prose) {
  private static final int MAX_PROSE = 600;

  Passage {
    if (prose.length() > MAX_PROSE && !isSpan) {
      prose = prose.substring(prose.length() - MAX_PROSE);
    }
  }

  String language() {
    String bare = info.startsWith("{") ? info.substring(1).replace('.', ' ').strip() : info;
    int end = 0;
    while (end < bare.length() && " \t:,{}[".indexOf(bare.charAt(end)) < 0) {
      end++;
    }
    String word = bare.substring(0, end).toLowerCase(Locale.ROOT);
    return word.contains("=") ? "" : word.substring(word.lastIndexOf('.') + 1);
  }

  Passage withoutSecrets() {
    return new Passage(isSpan, line, Dummies.in(lines), Dummies.in(info), headings, prose);
  }
}
