package dev.anc.help;

import dev.anc.text.Words;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * One usage pattern, past the tool's name and the page's own subcommand.
 *
 * @param namesPath whether it spells out the subcommand that the page was asked for
 * @param options the options that it shows, each with its value
 * @param positionals every other word, without those that stand for options at large
 * @param outer the operands before the page's own subcommand, which belong to a command above it
 */
record UsagePattern(
    String text,
    boolean namesPath,
    List<HelpOption> options,
    List<UsageToken> positionals,
    List<UsageToken> outer) {
  static final Set<String> OPERAND_NOUNS =
      Words.set(
          "file files filename path paths dir directory source src target dest destination dst"
              + " input output infile outfile name pattern string text expression expr url host"
              + " hostname pid arg args argument arguments number value key user program script"
              + " utility mode owner group format from to old address port");
  private static final Set<String> INFORMATIVE =
      Words.set("--help -h -help -? --version -version -V -v");

  /** Reads a pattern. The options of the page's tables tell which words are values. */
  static UsagePattern of(String text, List<String> path, Map<String, HelpOption> described) {
    UsagePattern all = ofArguments(Program.arguments(text), described);
    List<UsageToken> positionals = all.positionals;
    int behindPath = behindPath(text, path, positionals);
    if (behindPath > path.size()) {
      List<UsageToken> outer = new ArrayList<>(positionals.subList(0, behindPath));
      outer.removeIf(token -> path.contains(token.text()));
      return new UsagePattern(
          text, true, all.options, positionals.subList(behindPath, positionals.size()), outer);
    }
    // A page may leave out its parents, or call its command by another of its names.
    int omitted = path.lastIndexOf(Program.call(text)) + 1;
    boolean startsAtTool = !positionals.isEmpty() && path.indexOf(positionals.get(0).text()) == 0;
    int matched = startsAtTool ? 0 : omitted;
    int missing = path.size() - matched;
    int skipped = 0;
    while (skipped < Math.min(missing, positionals.size())) {
      UsageToken token = positionals.get(skipped);
      boolean isOnPath = path.contains(token.text()) || isAmongNames(path, token);
      if (!isOnPath
          && (token.isOptional() || token.isSlot() || !Phrases.isCommandName(token.text()))) {
        break;
      }
      matched += isOnPath ? 1 : 0;
      skipped++;
    }
    List<UsageToken> rest = positionals.subList(skipped, positionals.size());
    return new UsagePattern(text, matched == path.size(), all.options, rest, List.of());
  }

  /** Where the whole path ends, if only operands stand between its words; else negative. */
  private static int behindPath(String text, List<String> path, List<UsageToken> tokens) {
    int matched = 0;
    for (int i = 0; i < tokens.size() && !path.isEmpty(); i++) {
      UsageToken token = tokens.get(i);
      String next = path.get(matched);
      // A word in small letters is no subcommand if the options start only behind the next one.
      boolean isOperand =
          Phrases.isPlaceholder(token.text())
              || namesAnOperand(token.text())
              || text.contains(" " + path.get(path.size() - 1) + " [-h]");
      if (token.text().equals(next) && !token.isOptional()) {
        matched++;
      } else if (!isOperand || token.isSlot() || token.alternative()) {
        return -1;
      }
      if (matched == path.size()) {
        return i + 1;
      }
    }
    return -1;
  }

  UsagePattern withOnly(List<UsageToken> some) {
    return new UsagePattern(text, namesPath, options, some, outer);
  }

  private static boolean isAmongNames(List<String> path, UsageToken token) {
    return token.text().contains("|")
        && !Brackets.opens(token.text().charAt(0))
        && path.contains(token.text().substring(0, token.text().indexOf('|')));
  }

  /** Reads what follows a command's name. */
  static UsagePattern ofArguments(String syntax, Map<String, HelpOption> described) {
    List<HelpOption> options = new ArrayList<>();
    List<UsageToken> positionals = new ArrayList<>();
    List<UsageToken> tokens = UsageToken.of(syntax);
    int i = 0;
    while (i < tokens.size()) {
      UsageToken token = tokens.get(i++);
      if (token.isOption()) {
        String value = i < tokens.size() ? value(token, tokens.get(i), described) : "";
        options.addAll(options(token, value, described));
        i += value.isEmpty() ? 0 : 1;
        while (!value.isEmpty() && i < tokens.size() && isFurtherValue(token, tokens.get(i))) {
          i++;
        }
      } else if (!token.isFiller()) {
        positionals.add(token);
      }
    }
    return new UsagePattern(syntax, true, options, positionals, List.of());
  }

  /** Whether it does more than print the help or the version. */
  boolean doesWork() {
    if (!positionals.isEmpty() || options.isEmpty()) {
      return true;
    }
    for (HelpOption option : options) {
      if (!INFORMATIVE.contains(option.name())) {
        return true;
      }
    }
    return text.contains("[-") && !text.contains("|");
  }

  /** The first positional word, if the pattern has one. */
  Optional<UsageToken> lead() {
    return positionals.isEmpty() ? Optional.empty() : Optional.of(positionals.get(0));
  }

  boolean hasSlot() {
    for (UsageToken token : positionals) {
      if (token.isSlot()) {
        return true;
      }
    }
    return false;
  }

  private static String value(
      UsageToken option, UsageToken next, Map<String, HelpOption> described) {
    HelpOption known = described.get(option.text());
    boolean isOptionsAtLarge =
        next.isFiller() && next.isOptional() && next.scope() != option.scope();
    if (next.isOption() || next.startsBranch() || next.name().isEmpty() || isOptionsAtLarge) {
      return "";
    }
    if (option.text().contains("=")
        || (known != null && !known.takesValue() && !option.isOptional())) {
      return "";
    }
    if (next.scope() == option.scope()) {
      return next.text();
    }
    return option.isOptional() && next.outerScope() == option.scope()
        ? "[" + next.name() + "]"
        : "";
  }

  private static boolean isFurtherValue(UsageToken option, UsageToken next) {
    return option.isOptional()
        && !next.isOption()
        && !next.startsBranch()
        && (next.scope() == option.scope() || next.outerScope() == option.scope());
  }

  private static List<HelpOption> options(
      UsageToken token, String value, Map<String, HelpOption> described) {
    boolean required = !token.isOptional() && !token.alternative();
    List<String> terms = new ArrayList<>();
    if (value.isEmpty() && isCluster(token.text(), described)) {
      for (char letter : token.text().substring(1).toCharArray()) {
        terms.add("-" + letter);
      }
    } else {
      terms.add((token.text() + " " + value).strip());
    }
    List<HelpOption> options = new ArrayList<>();
    for (String term : terms) {
      OptionTerm.of(term).ifPresent(read -> options.add(read.undescribed(required)));
    }
    return options;
  }

  /** Whether a word such as {@code -hVq} is several letters, rather than one long name. */
  private static boolean isCluster(String word, Map<String, HelpOption> described) {
    String letters = word.substring(1);
    if (letters.length() < 2 || described.containsKey(word) || !letters.matches("[\\w@%?]++")) {
      return false;
    }
    boolean allKnown = true;
    boolean sorted = true;
    for (int i = 0; i < letters.length(); i++) {
      if (letters.indexOf(letters.charAt(i)) < i) {
        return false;
      }
      allKnown &= described.containsKey("-" + letters.charAt(i));
      sorted &= i == 0 || letters.charAt(i - 1) < letters.charAt(i);
    }
    return allKnown || sorted || !letters.equals(Phrases.lower(letters));
  }

  static boolean namesAnOperand(String word) {
    return OPERAND_NOUNS.contains(word) || word.endsWith("file");
  }
}
