package dev.anc.help;

import dev.anc.text.Parts;
import dev.anc.text.Words;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;

/**
 * One word of a usage pattern, with what the brackets around it say.
 *
 * @param scope which pair of square brackets it stands directly in; 0 for none
 * @param outerScope the scope around that one
 * @param alternative whether it is in one of several branches, as in {@code (a | b)}
 * @param startsBranch whether a bar stands before it
 */
record UsageToken(
    String text, int scope, int outerScope, boolean alternative, boolean startsBranch) {
  private static final int MAX_DEPTH = 8;
  private static final int MAX_TOKENS = 400;
  private static final Set<String> SLOTS =
      Words.set("command commands subcommand subcommands sub-command cmd subcmd verb action");
  private static final Pattern OPTIONS =
      Pattern.compile("(?i)(?:.*[ _-])?(?:options?|flags?|opts|global|switches|option\\(s\\))");

  /** The words of a pattern, or of any part of one. */
  static List<UsageToken> of(String syntax) {
    List<UsageToken> tokens = new ArrayList<>();
    read(syntax, UsageToken.alone(""), 0, tokens);
    return tokens;
  }

  /** A word that stands in no pattern, such as the term of a row. */
  static UsageToken alone(String text) {
    return new UsageToken(text, 0, 0, false, false);
  }

  boolean isOptional() {
    return scope != 0;
  }

  boolean isOption() {
    return text.startsWith("-") && !Parts.trim(text, "-.").isEmpty();
  }

  /** Whether it stands for options at large, or is punctuation. */
  boolean isFiller() {
    String name = name();
    return Parts.trim(name, "-<>+*").isEmpty()
        || name.startsWith("+")
        || name.startsWith("@")
        || name.startsWith("(-")
        || OPTIONS.matcher(name).matches();
  }

  /** Whether it is the place of a subcommand. */
  boolean isSlot() {
    // Of GROUP_OR_COMMAND, the last part tells.
    return SLOTS.contains(
        Parts.trim(Parts.afterLast("_or_" + Phrases.lower(name()), "_or_"), "123"));
  }

  String name() {
    return Brackets.bare(text);
  }

  private static void read(String syntax, UsageToken around, int depth, List<UsageToken> tokens) {
    List<String> words = words(syntax);
    boolean alternative = around.alternative || words.contains("|");
    boolean startsBranch = around.startsBranch;
    for (String word : words) {
      if (tokens.size() >= MAX_TOKENS) {
        return;
      }
      if (!word.equals("|")) {
        add(
            new UsageToken(word, around.scope, around.outerScope, alternative, startsBranch),
            depth,
            tokens);
      }
      startsBranch = word.equals("|");
    }
  }

  private static void add(UsageToken word, int depth, List<UsageToken> tokens) {
    String group = Parts.trim(word.text, ".…");
    if (!Brackets.enclose(group) || group.startsWith("<") || depth >= MAX_DEPTH) {
      tokens.add(word);
      return;
    }
    boolean optional = group.startsWith("[");
    int scope = optional ? (tokens.size() + 1) * MAX_DEPTH + depth : word.scope;
    int outerScope = optional ? word.scope : word.outerScope;
    UsageToken inside =
        new UsageToken(group, scope, outerScope, word.alternative, word.startsBranch);
    String content = group.substring(1, group.length() - 1);
    if (isPhrase(content) || !Choices.inPlaceholder(group).isEmpty()) {
      tokens.add(inside);
    } else {
      read(content, inside, depth + 1, tokens);
    }
  }

  /** Several plain words that name one thing, as in {@code [global options]}. */
  private static boolean isPhrase(String content) {
    List<String> words = Phrases.split(Parts.trim(content, ". "));
    boolean isPlain = true;
    for (String word : words) {
      isPlain &= Phrases.isCommandName(word);
    }
    return words.size() > 1
        && (isPlain || (OPTIONS.matcher(content).matches() && !content.contains("-")));
  }

  private static List<String> words(String syntax) {
    List<String> words = new ArrayList<>();
    int i = 0;
    while (i < syntax.length()) {
      char c = syntax.charAt(i);
      boolean isRedirect = syntax.startsWith("< ", i) || syntax.startsWith("> ", i);
      if (isRedirect) {
        break;
      }
      int end = c == ' ' || c == '|' || c == ',' ? i + 1 : Phrases.wordEnd(syntax, i);
      if (c != ' ' && c != ',') {
        words.add(syntax.substring(i, end));
      }
      i = end;
    }
    return words;
  }
}
