package dev.anc.material;

import java.util.BitSet;

/** Puts a dummy into each cell of a table's columns whose heading names a secret. */
final class SecretColumns {
  private SecretColumns() {}

  /** The text as it is, unless its path is that of a CSV or TSV file. */
  static String replaced(String path, String text) {
    String headings = text.lines().findFirst().orElse("");
    return switch (MadeUpFiles.ending(path)) {
      case "tsv" -> replaced(text, '\t');
      case "csv" -> replaced(text, headings.contains(",") ? ',' : ';');
      default -> text;
    };
  }

  private static String replaced(String text, char separator) {
    StringBuilder safe = new StringBuilder();
    BitSet secret = new BitSet();
    boolean isHeading = true;
    int column = 0;
    int start = 0;
    while (start < text.length()) {
      int end = endOfCell(text, start, separator);
      String cell = text.substring(start, end);
      if (isHeading) {
        secret.set(column, Dummies.isSecret(cell));
      }
      safe.append(!isHeading && secret.get(column) && !cell.isEmpty() ? Dummies.DUMMY : cell);
      if (end < text.length()) {
        safe.append(text.charAt(end));
        boolean endsTheRow = text.charAt(end) != separator;
        isHeading &= !endsTheRow;
        column = endsTheRow ? 0 : column + 1;
      }
      start = end + 1;
    }
    return safe.toString();
  }

  /** A cell that opens with a quote may hold separators and line breaks. */
  private static int endOfCell(String text, int start, char separator) {
    boolean isInQuotes = false;
    for (int i = start; i < text.length(); i++) {
      char next = text.charAt(i);
      isInQuotes ^= next == '"' && text.charAt(start) == '"';
      if (!isInQuotes && (next == separator || next == '\n' || next == '\r')) {
        return i;
      }
    }
    return text.length();
  }
}
