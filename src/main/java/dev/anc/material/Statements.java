package dev.anc.material;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Cuts a block into what is typed, and what a transcript shows as its answer. */
final class Statements {
  private static final Pattern PROMPT =
      Pattern.compile(
          "\\s*+(?:\\([\\w .-]++\\) ?)?(?:\\[?[\\w.-]++@[^$%\\s]++ ?|~[\\w/.-]*+ ?)?[$%❯➜λ] ++");

  /** A second column that describes the call. */
  private static final Pattern REMARK =
      Pattern.compile(
          "(?<=\\S)(?: {2,}+(?:\\p{Lu}\\p{Ll}++ |- |-- |// )| ++(?:[—–→]|[-=]>) )[^'\"]*+$");

  private static final int MAX_LINES = 40;
  private static final int MAX_LENGTH = 4_000;

  /**
   * @param index that of its first line in the block
   * @param here the text of its here-document
   */
  record Statement(int index, String text, boolean isPrompted, String here, List<String> output) {}

  private Statements() {}

  static List<Statement> in(List<String> lines) {
    boolean hasPrompts = lines.stream().anyMatch(line -> PROMPT.matcher(line).lookingAt());
    boolean hasAngles = !hasPrompts && !lines.isEmpty() && lines.get(0).startsWith("> ");
    Function<String, Optional<String>> typed =
        line -> {
          if (hasAngles) {
            return line.startsWith("> ") ? Optional.of(line.substring(2)) : Optional.empty();
          }
          Matcher prompt = PROMPT.matcher(line);
          return prompt.lookingAt()
              ? Optional.of(line.substring(prompt.end()))
              : Optional.of(line.strip()).filter(any -> !hasPrompts);
        };
    boolean isTranscript = hasPrompts || hasAngles;
    List<Statement> statements = new ArrayList<>();
    int at = 0;
    while (at < lines.size()) {
      int start = at++;
      String text = typed.apply(lines.get(start)).orElse("");
      if (text.isBlank() || text.length() > MAX_LENGTH) {
        continue;
      }
      text = REMARK.matcher(text).replaceFirst("").stripTrailing();
      ShellLine line = new ShellLine(text, Map.of());
      while (line.isOpen()
          && at < lines.size()
          && at - start < MAX_LINES
          && text.length() < MAX_LENGTH) {
        text += "\n" + continued(lines.get(at++), isTranscript).stripTrailing();
        line = new ShellLine(text, Map.of());
      }
      if (line.isOpen()) {
        // An apostrophe in prose. A long way that led nowhere is not gone again.
        at = at - start < MAX_LINES ? start + 1 : at;
        continue;
      }
      String end =
          line.commands().stream()
              .map(ShellCommand::hereEnd)
              .filter(word -> !word.isEmpty())
              .findFirst()
              .orElse("");
      StringBuilder here = new StringBuilder();
      while (!end.isEmpty() && at < lines.size()) {
        String next = continued(lines.get(at++), isTranscript);
        if (next.strip().equals(end)) {
          break;
        }
        here.append(next).append('\n');
      }
      int answer = at;
      while (isTranscript && at < lines.size() && typed.apply(lines.get(at)).isEmpty()) {
        at++;
      }
      statements.add(
          new Statement(start, text, isTranscript, here.toString(), lines.subList(answer, at)));
    }
    return statements;
  }

  private static String continued(String line, boolean isTranscript) {
    return isTranscript && line.startsWith("> ") ? line.substring(2) : line;
  }
}
