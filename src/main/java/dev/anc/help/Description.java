package dev.anc.help;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.regex.Pattern;

/** Finds the prose that says what a tool or a command does. */
final class Description {
  /** Banners, credits, errors and pointers, which stand where a description does. */
  private static final Pattern BOILERPLATE =
      Pattern.compile(
          "(?i)\\S++(?: \\S++)?,? ++(?:version:? )?v?\\d++\\.\\d\\S*+(?: [^ ]++){0,3}+$"
              + "|copyright|this is free software|there is no warranty|warning:|home:|\\(c\\)|released under|licen[sc]e|version:|web ?site|report bugs|https?:"
              + "|(?:please )?(?:see|try|use|run|type) .{0,60}(?:help|-h\\b|man )|for more|find more|mandatory arg"
              + "|(?:\\S++ ){0,4}<\\S[^\\s@]*+@\\S+>$|(?:\\S++: )?(?:error|unknown|unrecognized|invalid|illegal)\\b");

  private Description() {}

  static String of(List<Section> sections, Program program, BitSet taken) {
    for (Section section : sections) {
      if (section.topic() == Topic.USAGE
          || section.topic() == Topic.DESCRIPTION
          || section.heading().isEmpty()) {
        String paragraph = firstParagraph(section, program, taken);
        if (!paragraph.isEmpty()) {
          int dash = paragraph.indexOf(" - ");
          return dash > 0 && section.heading().equalsIgnoreCase("name")
              ? paragraph.substring(dash + 3)
              : paragraph;
        }
      }
    }
    return "";
  }

  private static String firstParagraph(Section section, Program program, BitSet taken) {
    List<String> paragraph = new ArrayList<>();
    for (Line line : section.lines()) {
      String text = line.text();
      boolean isText =
          !line.isBlank()
              && !taken.get(line.number())
              && (!paragraph.isEmpty() || startsProse(line, program))
              && !BOILERPLATE.matcher(text).lookingAt();
      if (isText) {
        paragraph.add(text);
      } else if (!paragraph.isEmpty() || (taken.get(line.number()) && text.startsWith("-"))) {
        // What follows the options is a note on them.
        break;
      }
    }
    return Phrases.join(paragraph);
  }

  private static boolean startsProse(Line line, Program program) {
    String text = line.text();
    boolean isNameAlone =
        program.starts(text) && Phrases.split(Program.arguments(text)).equals(program.path());
    boolean isRow = line.gap() > 0 && line.gap() == text.indexOf(' ');
    return !isNameAlone && !isRow && "-[<{$".indexOf(text.charAt(0)) < 0;
  }
}
