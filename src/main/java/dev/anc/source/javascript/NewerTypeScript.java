package dev.anc.source.javascript;

import dev.anc.text.Parts;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Respells the valid TypeScript that the grammar does not know. Every offset stays as it is. A
 * change within a string or a comment does no harm, since nodes take their text from the file.
 */
final class NewerTypeScript {
  private static final Pattern VARIANCE =
      Pattern.compile("[<,]\\s*+(in\\s++out|in|out)(?=\\s++[\\w$]++\\s*+(?:[,>=]|extends\\b))");

  private static final Pattern LINE_OF_CODE =
      Pattern.compile("(?m)^([ \\t]*+)(?!/[/*]|\\*)(\\S.*)");
  private static final Pattern STARTS_GENERIC = Pattern.compile("<(?:\\w|$)");
  private static final Pattern ENDS_A_TYPE = Pattern.compile("(?:\\w|(?<!=)>|[\\])}\"'])\\s*+$");

  private NewerTypeScript() {}

  static String respelled(String text) {
    StringBuilder shown = new StringBuilder(text);
    blankVariance(text, shown);
    separateOverloads(text, shown);
    return shown.toString();
  }

  /** As in {@code interface Box<in out T>}. */
  private static void blankVariance(String text, StringBuilder shown) {
    for (Matcher found = VARIANCE.matcher(text); found.find(); ) {
      for (int i = found.start(1); i < found.end(1); i++) {
        shown.setCharAt(i, ' ');
      }
    }
  }

  /**
   * Where only a line break parts {@code <T>(a: T): T} from the signature before it, the grammar
   * takes {@code <T>} for arguments of that one's result type.
   */
  private static void separateOverloads(String text, StringBuilder shown) {
    String before = "";
    for (Matcher line = LINE_OF_CODE.matcher(text); line.find(); before = line.group(2)) {
      if (!line.group(1).isEmpty()
          && STARTS_GENERIC.matcher(line.group(2)).lookingAt()
          && ENDS_A_TYPE.matcher(Parts.before(before, "//")).find()) {
        shown.setCharAt(line.start(), ';');
      }
    }
  }
}
