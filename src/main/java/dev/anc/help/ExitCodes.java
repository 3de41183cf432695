package dev.anc.help;

import dev.anc.text.Parts;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Reads documented exit codes, from a section or from prose. One that an option brings about is not
 * among them.
 */
final class ExitCodes {
  private static final Pattern MENTION =
      Pattern.compile(
          "(?i)\\b(?:exit(?:s|ed)?(?: with)?(?: an?)?[ -](?:status|code|value)(?:e?s)?"
              + "|return codes?|exits?(?: with)?(?= \\d))(?: is| of| will be| are)?:?");
  private static final Pattern CODE =
      Pattern.compile("(?<![^ (`'\"])(\\d{1,3}+)[`'\"]?(?![^ ,;:=).]|\\.\\d)");
  private static final Pattern CLAUSE_END =
      Pattern.compile("[,;] (?:and |or )?| (?:and|or) (?=\\d)| {2,}+(?=\\d)");
  static final int MAX_CODE = 255;

  private ExitCodes() {}

  static Map<Integer, String> of(List<Section> sections, BitSet taken) {
    Map<Integer, String> codes = new TreeMap<>();
    for (Section section : sections) {
      boolean isOwn = section.topic() == Topic.EXIT_CODES;
      List<Row> rows = isOwn ? Row.in(section.lines(), ExitCodes::startsRow) : List.of();
      for (Row row : rows) {
        String text = Parts.trim(row.term() + " " + row.description(), "-*• ");
        if (rows.size() == 1) {
          readClauses(text, codes);
        } else {
          readClause(text, "", codes);
        }
      }
      if (rows.size() < 2 && section.topic() != Topic.EXAMPLES) {
        readProse(section.paragraphs(isOwn ? new BitSet() : taken), isOwn, codes);
      }
    }
    return Collections.unmodifiableMap(codes);
  }

  private static boolean startsRow(Line line) {
    return CODE.matcher(Parts.trim(line.text(), "-*•` ")).lookingAt();
  }

  private static void readProse(
      List<String> paragraphs, boolean isOwn, Map<Integer, String> codes) {
    for (String paragraph : paragraphs) {
      if (!isOwn && !paragraph.contains("xit") && !paragraph.contains("eturn code")) {
        continue;
      }
      for (String sentence : Phrases.sentences(paragraph)) {
        Matcher mention = MENTION.matcher(sentence);
        boolean isMentioned = mention.find();
        if (isMentioned ? hasCodeAt(sentence, mention.end()) : isOwn) {
          readClauses(sentence, codes);
        }
      }
    }
  }

  private static boolean hasCodeAt(String sentence, int offset) {
    return CODE.matcher(Parts.trim(sentence.substring(offset), " (")).lookingAt();
  }

  private static void readClauses(String sentence, Map<Integer, String> codes) {
    String condition = "";
    for (String clause : CLAUSE_END.split(sentence, MAX_CODE)) {
      condition = readClause(clause, condition, codes) ? "" : clause;
    }
  }

  /** A clause that only gives the code takes its meaning from the condition before it. */
  private static boolean readClause(String clause, String condition, Map<Integer, String> codes) {
    Matcher mention = MENTION.matcher(clause);
    Matcher code = CODE.matcher(clause);
    boolean isMentioned = !code.lookingAt() && mention.find();
    if (!code.find(isMentioned ? mention.end() : 0) || Integer.parseInt(code.group(1)) > MAX_CODE) {
      return false;
    }
    if (!isMentioned && Phrases.split(clause.substring(0, code.start())).size() > 3) {
      return false;
    }
    String meaning = Parts.trim(clause.substring(code.end()), " .,;:=-–—");
    meaning = Brackets.enclose(meaning) ? Brackets.bare(meaning) : meaning;
    if (meaning.isEmpty()) {
      String before = clause.substring(0, isMentioned ? mention.start() : code.start()).strip();
      meaning = condition.isEmpty() ? before : condition;
    }
    codes.putIfAbsent(Integer.parseInt(code.group(1)), meaning);
    return true;
  }
}
