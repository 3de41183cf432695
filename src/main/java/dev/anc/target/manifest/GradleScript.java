package dev.anc.target.manifest;

import dev.anc.text.Json;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The statements of a Groovy or Kotlin build script, each as its words and strings. A script is a
 * program, so only what it spells out can be read; comments and punctuation are dropped.
 */
record GradleScript(List<Statement> statements) {
  private static final Pattern TOKEN =
      Pattern.compile(
          "//[^\\n]*+|/\\*(?s:.*?)\\*/|\"\"\"(?s:.*?)\"\"\"|'''(?s:.*?)'''"
              + "|(?<string>\"(?:[^\"\\\\\\n]++|\\\\.)*+\"|'(?:[^'\\\\\\n]++|\\\\.)*+')"
              + "|(?<word>[\\w.]++)|[,(=]\\s*+|(?<end>[\\n;{}])");

  /** A word, or a string without its quotes. */
  record Token(String text, boolean isString) {}

  /** {@code blocks} are the first words of the statements whose braces are around it. */
  record Statement(List<String> blocks, List<Token> tokens) {
    String head() {
      return tokens.get(0).text();
    }

    Stream<String> strings() {
      return tokens.stream().filter(Token::isString).map(Token::text);
    }

    /** What follows each token that matches. */
    Stream<Token> after(String key) {
      return IntStream.range(1, tokens.size())
          .filter(i -> tokens.get(i - 1).text().matches(key))
          .mapToObj(tokens::get);
    }
  }

  static GradleScript parse(String text) {
    List<Statement> statements = new ArrayList<>();
    List<String> blocks = new ArrayList<>();
    List<Token> tokens = new ArrayList<>();
    Matcher token = TOKEN.matcher(text + "\n;");
    while (token.find()) {
      String found = token.group();
      if (token.group("string") != null) {
        tokens.add(new Token(found.substring(1, found.length() - 1), true));
      } else if (token.group("word") != null && !found.equals("to")) {
        // Kotlin's "to" only joins a key and its value.
        tokens.add(new Token(found, false));
      } else if (token.group("end") != null) {
        if (!tokens.isEmpty()) {
          statements.add(new Statement(List.copyOf(blocks), List.copyOf(tokens)));
        }
        if (found.equals("{") && blocks.size() < Json.MAX_NESTING) {
          blocks.add(tokens.isEmpty() ? "" : tokens.get(0).text());
        } else if (found.equals("}") && !blocks.isEmpty()) {
          blocks.remove(blocks.size() - 1);
        }
        tokens.clear();
      }
    }
    return new GradleScript(List.copyOf(statements));
  }

  Stream<Token> after(String key) {
    return statements.stream().flatMap(statement -> statement.after(key));
  }

  Stream<Statement> inside(String block) {
    return statements.stream().filter(statement -> statement.blocks().contains(block));
  }

  boolean applies(String plugin) {
    return Stream.concat(inside("plugins").flatMap(each -> each.tokens().stream()), after("plugin"))
        .anyMatch(token -> token.text().matches(plugin));
  }
}
