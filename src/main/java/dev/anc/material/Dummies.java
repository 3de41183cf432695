package dev.anc.material;

import dev.anc.text.Tokens;
import dev.anc.text.Words;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Puts a dummy where a document or a sample shows a secret, so that none reaches a scorecard. */
public final class Dummies {
  public static final String DUMMY = "dummy";

  private static final int NO_BLOCK = Integer.MAX_VALUE;
  private static final Set<String> SECRET_WORDS =
      Words.set(
          "token password passwd passphrase pass secret apikey credential credentials pat accesskey privatekey secretkey");
  private static final Set<String> NO_VALUES = Words.set("true false null none yes no \"\" ''");

  private static final Set<String> BLOCK_STARTS = Words.set("| |- |+ > >- >+");

  /** A name with its value: an assignment, an entry of a data file, an element, or an option. */
  private static final Pattern ENTRY =
      Pattern.compile(
          "(?<![\\w-])([\\w-]{3,80}+)[\"']?+"
              + "([ \\t]*+(?::=|=>|=(?!= )|:(?!:))[ \\t]*+| ++|>(?=[^<>]++</))"
              + "(?=((?<=\\w>)[^<>]++|\"(?:[^\"\\\\]++|\\\\.)*+\"|\"[^\"]*+\"|'[^']*+'|<[^<>]*+>|[^\\s\"',;&|)}]++))");

  private static final Pattern IN_A_REQUEST =
      Pattern.compile(
          "(://[^\\s/:@]{0,100}+:)[^\\s/@]{1,200}+(?=@)|(Bearer |Basic )[\\w.~+/=-]{12,}+");

  private Dummies() {}

  /** As many lines as were given. */
  public static List<String> in(List<String> lines) {
    List<String> safe = new ArrayList<>();
    boolean isInKey = false;
    int blockIndent = NO_BLOCK;
    for (String line : lines) {
      boolean isEdge = line.contains("PRIVATE KEY-----");
      if (isInKey && !isEdge) {
        safe.add("");
      } else if (!line.isBlank() && indent(line) > blockIndent) {
        safe.add(line.substring(0, indent(line)) + DUMMY);
      } else {
        safe.add(in(line));
        blockIndent = line.isBlank() ? blockIndent : indentOfASecretBlock(line);
      }
      isInKey = isEdge ? !line.contains("-----END") : isInKey;
    }
    return safe;
  }

  private static int indent(String line) {
    return line.length() - line.stripLeading().length();
  }

  /** Where the name stands in a line of YAML whose secret value follows on deeper lines. */
  private static int indentOfASecretBlock(String line) {
    int colon = line.indexOf(": ");
    return colon > 0
            && BLOCK_STARTS.contains(line.substring(colon + 1).strip())
            && isSecret(line.substring(0, colon))
        ? indent(line.replace('-', ' '))
        : NO_BLOCK;
  }

  public static String in(String line) {
    String text = IN_A_REQUEST.matcher(Tokens.replaced(line, DUMMY)).replaceAll("$1$2" + DUMMY);
    StringBuilder safe = new StringBuilder();
    Matcher entry = ENTRY.matcher(text);
    int at = 0;
    while (entry.find()) {
      if (entry.start() >= at && holdsASecret(text, entry)) {
        char first = entry.group(3).charAt(0);
        String quote = first == '"' || first == '\'' ? String.valueOf(first) : "";
        int end =
            quote.isEmpty() && isASetting(text, entry) ? endOfSetting(text, entry) : entry.end(3);
        // A bare word in the place of a number would be no JSON or TOML.
        boolean isANumber =
            text.substring(entry.start(3), end).chars().allMatch(Character::isDigit);
        safe.append(text, at, entry.start(3)).append(isANumber ? "0" : quote + DUMMY + quote);
        at = end;
      }
    }
    return safe.append(text, at, text.length()).toString();
  }

  /** The value that a variable may be given. */
  static String of(String name, String value) {
    return isSecret(name) ? DUMMY : in(value);
  }

  private static boolean holdsASecret(String text, MatchResult entry) {
    String value = entry.group(3);
    return isSecret(entry.group(1))
        && givesAValue(text, entry)
        && !NO_VALUES.contains(value.toLowerCase(Locale.ROOT))
        && (entry.group(2).equals(">") || !standsForAnother(value));
  }

  /** A variable, a template, or the start of something longer. A hash may begin with {@code $2}. */
  private static boolean standsForAnother(String value) {
    boolean isAHash = value.startsWith("$") && value.chars().filter(c -> c == '$').count() > 2;
    return !isAHash && "$`{[>\\".indexOf(value.charAt(0)) >= 0;
  }

  /** In the middle of a line, {@code secret:set} is the name of a command. */
  private static boolean givesAValue(String text, MatchResult entry) {
    String sign = entry.group(2);
    if (sign.isBlank()) {
      return entry.group(1).startsWith("--") && !entry.group(3).startsWith("-");
    }
    return !sign.equals(":") || isQuoted(entry) || isASetting(text, entry);
  }

  private static boolean isQuoted(MatchResult entry) {
    return entry.end(1) < entry.start(2);
  }

  /**
   * Whether it has its line to itself, as in YAML or INI. A shell's variable may have a call behind
   * it.
   */
  private static boolean isASetting(String text, MatchResult entry) {
    String sign = entry.group(2);
    if (isQuoted(entry) || sign.isBlank() || sign.equals("=") || sign.equals(">")) {
      return false;
    }
    int start = entry.start();
    while (start > 0
        && (text.charAt(start - 1) == '.' || Character.isLetterOrDigit(text.charAt(start - 1)))) {
      start--;
    }
    while (start > 0 && " \t-".indexOf(text.charAt(start - 1)) >= 0) {
      start--;
    }
    return start == 0;
  }

  /** Before a comment, and before the sign that ends a line of code. */
  private static int endOfSetting(String text, MatchResult entry) {
    int comment = text.indexOf(" #", entry.end(3));
    String kept = (comment < 0 ? text : text.substring(0, comment)).stripTrailing();
    return Math.max(
        entry.end(3), kept.length() - (kept.endsWith(",") || kept.endsWith(";") ? 1 : 0));
  }

  public static boolean isSecret(String name) {
    List<String> words = Words.of(name);
    if (words.isEmpty() || words.get(0).equals("no")) {
      return false;
    }
    String last = words.get(words.size() - 1);
    boolean isVariable = name.equals(name.toUpperCase(Locale.ROOT));
    return SECRET_WORDS.stream()
            .anyMatch(word -> last.equals(word) || (word.length() > 4 && last.endsWith(word)))
        || (last.equals("key") && words.size() > 1 && (isVariable || isOfAccess(words)))
        || (isVariable && words.size() > 1 && (last.equals("auth") || last.equals("pwd")));
  }

  private static boolean isOfAccess(List<String> words) {
    return Stream.of("api", "access", "secret", "private", "license", "auth", "session")
        .anyMatch(words::contains);
  }
}
