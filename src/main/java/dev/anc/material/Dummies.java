package dev.anc.material;

import dev.anc.text.Tokens;
import dev.anc.text.Words;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Puts a plain dummy where a document shows a secret, so that none can reach a scorecard. */
final class Dummies {
  static final String DUMMY = "dummy";

  private static final Set<String> SECRET_WORDS =
      Words.set("token password passwd passphrase pass secret apikey credential credentials pat");
  private static final Set<String> NO_VALUES = Words.set("true false null none yes no");

  /** A name with its value: an assignment, an entry of a data file, or an option. */
  private static final Pattern ENTRY =
      Pattern.compile(
          "(?<![\\w-])([\\w-]{3,80}+)([\"']?+(?: *+= *+|: ++| ++))"
              + "(?=(\"[^\"]*+\"|'[^']*+'|<[^<>]*+>|[^\\s\"',;&|)}]++))");

  private static final Pattern IN_A_REQUEST =
      Pattern.compile(
          "(://[^\\s/:@]{0,100}+:)[^\\s/@]{1,200}+(?=@)|(Bearer |Basic )[\\w.~+/=-]{12,}+");

  private Dummies() {}

  /** As many lines as were given. */
  static List<String> in(List<String> lines) {
    List<String> safe = new ArrayList<>();
    boolean isInKey = false;
    for (String line : lines) {
      boolean isEdge = line.contains("PRIVATE KEY-----");
      safe.add(isInKey && !isEdge ? "" : in(line));
      isInKey = isEdge ? !line.contains("-----END") : isInKey;
    }
    return safe;
  }

  static String in(String line) {
    String text = IN_A_REQUEST.matcher(Tokens.replaced(line, DUMMY)).replaceAll("$1$2" + DUMMY);
    StringBuilder safe = new StringBuilder();
    Matcher entry = ENTRY.matcher(text);
    int at = 0;
    while (entry.find()) {
      if (entry.start() >= at && holdsASecret(entry.group(1), entry.group(2), entry.group(3))) {
        char first = entry.group(3).charAt(0);
        String quote = first == '"' || first == '\'' ? String.valueOf(first) : "";
        safe.append(text, at, entry.start(3)).append(quote).append(DUMMY).append(quote);
        at = entry.end(3);
      }
    }
    return safe.append(text, at, text.length()).toString();
  }

  /** The value that a variable may be given. */
  static String of(String name, String value) {
    return isSecret(name) ? DUMMY : in(value);
  }

  private static boolean holdsASecret(String name, String sign, String value) {
    return (!sign.isBlank() || (name.startsWith("--") && !value.startsWith("-")))
        && "$`{[>\\".indexOf(value.charAt(0)) < 0
        && !NO_VALUES.contains(value.toLowerCase(Locale.ROOT))
        && isSecret(name);
  }

  private static boolean isSecret(String name) {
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
