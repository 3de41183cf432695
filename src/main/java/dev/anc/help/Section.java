package dev.anc.help;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;

/** A heading, what it is about, and the lines under it. */
record Section(String heading, Topic topic, List<Line> lines) {
  /** Runs of lines with no blank between them, each joined, without the lines that are taken. */
  List<String> paragraphs(BitSet taken) {
    List<String> paragraphs = new ArrayList<>();
    List<String> run = new ArrayList<>();
    for (Line line : lines) {
      if (!line.isBlank() && !taken.get(line.number())) {
        run.add(line.text());
      } else if (!run.isEmpty()) {
        paragraphs.add(Phrases.join(run));
        run.clear();
      }
    }
    if (!run.isEmpty()) {
      paragraphs.add(Phrases.join(run));
    }
    return paragraphs;
  }

  HelpSection published() {
    List<String> printed = new ArrayList<>();
    for (Line line : lines) {
      printed.add(line.printed());
    }
    return new HelpSection(heading, List.copyOf(printed));
  }
}
