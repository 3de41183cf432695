package dev.anc.help;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The start of a command's row: its names and the syntax behind them.
 *
 * @param nameOffset where the name stands in the term, if a short alias comes first
 * @param leading the operands between the tool's name and the command's
 */
record CommandTerm(
    String name,
    List<String> aliases,
    List<HelpOperand> operands,
    int nameOffset,
    List<HelpOperand> leading) {
  private static final Pattern ALIAS =
      Pattern.compile(
          "(?:, ?| ?\\| ?| / )([\\w-]++(?::[\\w-]++)*+)| ?\\((?:alias(?:es)?: )?([\\w, -]++)\\)");
  private static final int MAX_WORDS = 3;

  /**
   * Reads a term; empty if it is no command of this page.
   *
   * @param isDescribed whether a summary marks it as a row, so that plain words may follow the name
   */
  static Optional<CommandTerm> of(String printed, Program program, boolean isDescribed) {
    String term = Phrases.squeeze(printed.replace("`", ""));
    boolean isPrefixed = program.starts(term) && term.contains(" ");
    term = isPrefixed ? Program.arguments(term) : term;
    String outer = isPrefixed ? placeholdersAtStart(term) : "";
    term = term.substring(outer.length());
    String path = String.join(" ", program.path());
    if (!path.isEmpty()) {
      String last = program.path().get(program.path().size() - 1);
      if (term.startsWith(path + " ")
          || (!isPrefixed && term.startsWith(last + " ") && hasSecondWord(term))) {
        term = term.substring((term.startsWith(path + " ") ? path : last).length() + 1);
      } else if (isPrefixed || term.startsWith(last + ":")) {
        return Optional.empty();
      }
    }
    String inner = isPrefixed ? placeholdersAtStart(term) : "";
    term = term.substring(inner.length());
    // What stands before the page's own command is not this command's.
    List<HelpOperand> leading = Operands.inSyntax(path.isEmpty() ? outer : inner);
    int end = 0;
    while (end < term.length() && " ,|*(".indexOf(term.charAt(end)) < 0) {
      end++;
    }
    List<String> names = new ArrayList<>(List.of(term.substring(0, end)));
    end += term.startsWith("*", end) ? 1 : 0;
    Matcher alias = ALIAS.matcher(term);
    while (alias.region(end, term.length()).lookingAt()) {
      names.addAll(Phrases.items(alias.group(1) == null ? alias.group(2) : alias.group(1)));
      end = alias.end();
    }
    boolean aliasFirst =
        names.size() > 1 && names.get(0).length() <= 2 && names.get(1).length() > 2;
    String name = names.remove(aliasFirst ? 1 : 0);
    String syntax = term.substring(end).strip();
    boolean isToolAlone = program.names().contains(name) && syntax.isEmpty() && !isDescribed;
    if (!Phrases.isCommandName(name) || isToolAlone || !isSyntax(syntax, isDescribed)) {
      return Optional.empty();
    }
    int offset = aliasFirst ? printed.indexOf(name) : 0;
    return Optional.of(new CommandTerm(name, names, Operands.inSyntax(syntax), offset, leading));
  }

  /** With the space behind them. The place of a subcommand is not among them. */
  private static String placeholdersAtStart(String term) {
    int start = 0;
    for (int end = Phrases.wordEnd(term, 0);
        term.startsWith(" ", end);
        end = Phrases.wordEnd(term, start)) {
      String word = term.substring(start, end);
      if (!Phrases.isPlaceholder(word) || UsageToken.alone(word).isSlot()) {
        break;
      }
      start = end + 1;
    }
    return term.substring(0, start);
  }

  private static boolean hasSecondWord(String term) {
    return Phrases.isCommandName(Phrases.split(term).get(1));
  }

  private static boolean isSyntax(String syntax, boolean isDescribed) {
    int plainWords = 0;
    for (UsageToken token : UsageToken.of(syntax)) {
      if (!token.isOptional()
          && !token.isOption()
          && !token.alternative()
          && !Phrases.isPlaceholder(token.text())) {
        plainWords++;
      }
    }
    return plainWords == 0
        || (isDescribed && plainWords < MAX_WORDS && Phrases.functionWords(syntax) == 0);
  }
}
