package dev.anc.material;

import java.util.ArrayList;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;

/** Collects the passages of a document as it is read from the top, each with its surroundings. */
final class Outline {
  private static final int MAX_PASSAGES = 5_000;
  private static final int NEAR = 300;

  private final NavigableMap<Integer, String> headings = new TreeMap<>();
  private final List<Passage> passages = new ArrayList<>();
  private String prose = "";

  void heading(int level, String text) {
    headings.tailMap(level, true).clear();
    prose = text.substring(0, Math.min(text.length(), NEAR));
    headings.put(level, prose);
  }

  void paragraph(String text) {
    prose = text;
  }

  /** The last paragraph or heading, unless a block has come since. */
  String prose() {
    return prose;
  }

  void block(int line, List<String> lines, String info) {
    add(new Passage(false, line, List.copyOf(lines), info, List.copyOf(headings.values()), prose));
    prose = "";
  }

  /** A span that starts at {@code at} in the text {@code around} it. */
  void span(int line, String code, String around, int at) {
    if (code.strip().indexOf(' ') > 0) {
      String near =
          around.substring(
              Math.max(0, at - NEAR), Math.min(around.length(), at + code.length() + NEAR));
      add(new Passage(true, line, List.of(code), "", List.copyOf(headings.values()), near));
    }
  }

  List<Passage> passages() {
    return passages;
  }

  private void add(Passage passage) {
    if (passages.size() < MAX_PASSAGES) {
      passages.add(passage);
    }
  }
}
