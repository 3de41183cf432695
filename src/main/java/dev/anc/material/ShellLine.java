package dev.anc.material;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Takes a line of a document apart as a shell would, but keeps placeholders and runs nothing. */
final class ShellLine {
  private static final Pattern PLACEHOLDER = Pattern.compile("<[\\w.@-][^<>]{0,60}+(?<! )>");
  private static final Pattern VARIABLE = Pattern.compile("\\$(?:(\\w++)|\\{(\\w++)\\})");

  private final String text;
  private final Map<String, String> variables;
  private final List<ShellCommand> commands = new ArrayList<>();
  private final List<String> words = new ArrayList<>();
  private final Map<String, String> redirections = new HashMap<>();
  private final StringBuilder word = new StringBuilder();
  private String redirection = "";
  private String comment = "";
  private boolean isInWord;
  private boolean isKnown = true;
  private boolean isPiped;
  private boolean isOpen;
  private int brackets;
  private int at;

  ShellLine(String text, Map<String, String> variables) {
    this.text = text;
    this.variables = variables;
    while (at < text.length()) {
      step(text.charAt(at++));
    }
    endCommand();
  }

  List<ShellCommand> commands() {
    return commands;
  }

  /** Whether it goes on in the next line. */
  boolean isOpen() {
    return isOpen;
  }

  String comment() {
    return comment;
  }

  private void step(char c) {
    switch (c) {
      case ' ', '\t', '\n', '\u00a0' -> endWord();
      case '\\' -> escape();
      case '\'', '"' -> quoted(c);
      case '$' -> expansion();
      case '`' -> skipTo('`');
      case '(' -> skipTo(')');
      case '<', '>' -> redirect(c);
      case '|', '&', ';' -> operator(c);
      default -> {
        if (c == '#' && !isInWord) {
          int end = text.indexOf('\n', at) < 0 ? text.length() : text.indexOf('\n', at);
          comment = text.substring(at, end);
          at = end;
        } else {
          brackets += c == '[' || c == '{' ? 1 : (c == ']' || c == '}') && brackets > 0 ? -1 : 0;
          append(String.valueOf(c));
        }
      }
    }
  }

  private void append(String part) {
    word.append(part);
    isInWord = true;
    isOpen = false;
  }

  private void escape() {
    if (at == text.length()) {
      isOpen = true;
    } else if (text.charAt(at++) != '\n') {
      append(text.substring(at - 1, at));
    }
  }

  private void quoted(char quote) {
    append("");
    while (at < text.length()) {
      char c = text.charAt(at++);
      if (c == quote) {
        return;
      } else if (quote == '\'') {
        word.append(c);
      } else if (c == '$') {
        expansion();
      } else if (c == '\\' && at < text.length() && "\"\\$`\n".indexOf(text.charAt(at)) >= 0) {
        escape();
      } else {
        isKnown &= c != '`';
        word.append(c);
      }
    }
    isOpen = true;
  }

  private void expansion() {
    Matcher variable = VARIABLE.matcher(text).region(at - 1, text.length());
    if (variable.lookingAt()) {
      String name = Objects.requireNonNullElse(variable.group(1), variable.group(2));
      String value = variables.getOrDefault(name, name.equals("HOME") ? "~" : null);
      isKnown &= value != null && word.length() + value.length() < 10_000;
      append(isKnown && value != null ? value : "");
      at = variable.end();
    } else {
      isKnown &= at == text.length() || "({'@*?#!$".indexOf(text.charAt(at)) < 0;
      append("$");
    }
  }

  private void skipTo(char end) {
    isKnown = false;
    append("");
    for (int depth = 1; at < text.length() && depth > 0; at++) {
      char c = text.charAt(at);
      depth += c == end ? -1 : c == '(' && end == ')' ? 1 : 0;
    }
  }

  private void redirect(char c) {
    Matcher placeholder = PLACEHOLDER.matcher(text).region(at - 1, text.length());
    if (placeholder.lookingAt()) {
      append(placeholder.group());
      at = placeholder.end();
      return;
    }
    String stream = "";
    if (word.length() == 1 && Character.isDigit(word.charAt(0))) {
      stream = word.toString().replace("1", "");
      word.setLength(0);
      isInWord = false;
    }
    endWord();
    int start = at - 1;
    while (at < text.length() && (text.charAt(at) == c || text.charAt(at) == '&')) {
      at++;
    }
    redirection = stream + text.substring(start, at);
    at += redirection.equals("<<") && text.startsWith("-", at) ? 1 : 0;
  }

  private void operator(char c) {
    if (c == '|' && brackets > 0) {
      append("|");
      return;
    }
    if (c == '&' && text.startsWith(">", at)) {
      return;
    }
    boolean isDouble = at < text.length() && text.charAt(at) == c;
    at += isDouble ? 1 : 0;
    endCommand();
    isPiped = c == '|' && !isDouble;
    isOpen = c == '|' || (c == '&' && isDouble);
  }

  private void endWord() {
    if (isInWord && redirection.isEmpty()) {
      words.add(word.toString());
    } else if (isInWord) {
      redirections.put(redirection, word.toString());
      redirection = "";
    }
    word.setLength(0);
    isInWord = false;
  }

  private void endCommand() {
    endWord();
    if (!words.isEmpty()) {
      commands.add(
          new ShellCommand(
              List.copyOf(words),
              isKnown,
              isPiped,
              redirections.containsKey("<<<") ? redirections.get("<<<") + "\n" : "",
              redirections.getOrDefault("<", ""),
              redirections.getOrDefault(">", redirections.getOrDefault(">>", "")),
              redirections.getOrDefault("<<", "")));
    }
    words.clear();
    redirections.clear();
    redirection = "";
    isKnown = true;
    brackets = 0;
  }
}
