package dev.anc.source;

import dev.anc.text.Internal;
import java.util.Arrays;
import java.util.Set;
import java.util.stream.IntStream;

/** A decoded source file, with LF line ends. */
public final class SourceText {
  private static final int MAX_SHOWN = 200;

  private final String path;
  private final String text;
  private final boolean includeTests;
  private final boolean isEntry;
  private final int[] lineStarts;

  /**
   * @param path relative to the project, with forward slashes
   * @param includeTests whether test code inside the file counts, such as a Rust test module
   */
  public SourceText(String path, String text, boolean includeTests) {
    this(path, text, includeTests, false);
  }

  SourceText(String path, String text, boolean includeTests, boolean isEntry) {
    this.isEntry = isEntry;
    this.path = path;
    this.text = text;
    this.includeTests = includeTests;
    this.lineStarts =
        IntStream.rangeClosed(0, text.length())
            .filter(i -> i == 0 || text.charAt(i - 1) == '\n')
            .toArray();
  }

  public String path() {
    return path;
  }

  public String text() {
    return text;
  }

  public boolean includeTests() {
    return includeTests;
  }

  /** Whether a manifest names it as the start of a program. */
  @Internal
  public boolean isEntry() {
    return isEntry;
  }

  /** The site at an offset in the text. */
  public Site site(int offset, String function, Set<Guard> guards) {
    int line = lineOf(offset);
    return site(line, offset - lineStarts[line - 1] + 1, function, guards);
  }

  /** The site at a line and column, both from 1. */
  public Site site(int line, int column, String function, Set<Guard> guards) {
    Heap.requireRoom();
    int start = lineStarts[Math.min(line, lineStarts.length) - 1];
    int end = line < lineStarts.length ? lineStarts[line] - 1 : text.length();
    return new Site(
        path,
        line,
        column,
        text.substring(start, Math.min(end, start + MAX_SHOWN)).strip(),
        function,
        Set.copyOf(guards));
  }

  /** The line, from 1, of an offset. */
  public int lineOf(int offset) {
    int found = Arrays.binarySearch(lineStarts, offset);
    return found >= 0 ? found + 1 : -found - 1;
  }
}
