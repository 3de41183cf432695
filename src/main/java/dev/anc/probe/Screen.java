package dev.anc.probe;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/** What a terminal shows, after a program has moved the cursor and drawn over its own text. */
final class Screen {
  /**
   * The rows in sight, without blanks at their ends.
   *
   * @param first how many rows have scrolled away
   * @param cursor the index of the cursor's row in {@code lines}
   */
  record View(List<String> lines, int first, int cursor) {}

  static final int ROWS = 24;

  private static final char ESCAPE = '\u001b';
  private static final int MAX_SEQUENCE = 2000;

  private final int columns;
  private final Consumer<String> replies;
  private final List<StringBuilder> rows = new ArrayList<>();
  private final StringBuilder sequence = new StringBuilder();
  private int scrolled;
  private int row;
  private int column;
  private int savedRow;
  private int savedColumn;

  /** {@code replies} gets what a terminal says when it is asked for its cursor or its kind. */
  Screen(int columns, Consumer<String> replies) {
    this.columns = columns;
    this.replies = replies;
    while (rows.size() < ROWS) {
      rows.add(new StringBuilder());
    }
  }

  synchronized View view() {
    return new View(
        rows.stream().map(each -> each.toString().stripTrailing()).toList(), scrolled, row);
  }

  synchronized void show(CharSequence output) {
    for (int i = 0; i < output.length(); i++) {
      char letter = output.charAt(i);
      if (!sequence.isEmpty()) {
        continueSequence(letter);
      } else if (letter == ESCAPE) {
        sequence.append(letter);
      } else if (letter == '\n') {
        lineFeed();
      } else if (letter == '\r') {
        column = 0;
      } else if (letter == '\b') {
        moveTo(row, column - 1);
      } else if (letter == '\t' || !Character.isISOControl(letter)) {
        put(letter == '\t' ? ' ' : letter);
      }
    }
  }

  private void put(char letter) {
    if (column >= columns) {
      column = 0;
      lineFeed();
    }
    StringBuilder line = rows.get(row);
    line.append(" ".repeat(Math.max(0, column + 1 - line.length())));
    line.setCharAt(column++, letter);
  }

  private void lineFeed() {
    if (row < ROWS - 1) {
      row++;
    } else {
      rows.remove(0);
      rows.add(new StringBuilder());
      scrolled++;
    }
  }

  private void continueSequence(char letter) {
    sequence.append(letter);
    char kind = sequence.charAt(1);
    boolean ends =
        switch (kind) {
          case '[' -> sequence.length() > 2 && letter >= '@';
          case ']', 'P', '_' ->
              letter == '\u0007'
                  || (letter == '\\' && sequence.charAt(sequence.length() - 2) == ESCAPE);
          case '(', ')' -> sequence.length() > 2;
          default -> true;
        };
    if (ends && kind == '[') {
      control(sequence.substring(2, sequence.length() - 1), letter);
    } else if (kind == '7' || kind == '8') {
      control("", kind == '7' ? 's' : 'u');
    }
    if (ends || sequence.length() > MAX_SEQUENCE) {
      sequence.setLength(0);
    }
  }

  private void control(String parameters, char command) {
    if (!parameters.chars().allMatch(each -> each == ';' || (each >= '0' && each <= '9'))) {
      return;
    }
    int first = number(parameters, 0);
    int count = Math.max(1, first);
    switch (command) {
      case 'A' -> moveTo(row - count, column);
      case 'B' -> moveTo(row + count, column);
      case 'C' -> moveTo(row, column + count);
      case 'D' -> moveTo(row, column - count);
      case 'E' -> moveTo(row + count, 0);
      case 'F' -> moveTo(row - count, 0);
      case 'G' -> moveTo(row, count - 1);
      case 'H', 'f' -> moveTo(count - 1, number(parameters, 1) - 1);
      case 'J' -> {
        eraseInLine(first);
        rows.subList(first == 0 ? row + 1 : 0, first == 1 ? row : ROWS)
            .forEach(line -> line.setLength(0));
      }
      case 'K' -> eraseInLine(first);
      case 's' -> {
        savedRow = row;
        savedColumn = column;
      }
      case 'u' -> moveTo(savedRow, savedColumn);
      case 'c' -> replies.accept(ESCAPE + "[?62c");
      case 'n' -> {
        if (first == 6) {
          replies.accept(ESCAPE + "[" + (row + 1) + ";" + Math.min(column + 1, columns) + "R");
        }
      }
      default -> {}
    }
  }

  private void eraseInLine(int mode) {
    StringBuilder line = rows.get(row);
    int split = Math.min(column, line.length());
    if (mode == 1) {
      line.replace(0, split, " ".repeat(split));
    } else {
      line.setLength(mode == 0 ? split : 0);
    }
  }

  private void moveTo(int newRow, int newColumn) {
    row = Math.max(0, Math.min(ROWS - 1, newRow));
    column = Math.max(0, Math.min(columns - 1, newColumn));
  }

  private static int number(String parameters, int index) {
    String[] all = parameters.split(";", -1);
    String digits = index < all.length ? all[index] : "";
    return digits.isEmpty() ? 0 : digits.length() > 4 ? 9999 : Integer.parseInt(digits);
  }
}
