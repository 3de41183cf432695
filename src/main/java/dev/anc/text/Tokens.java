package dev.anc.text;

import java.util.regex.Pattern;

/** Hides text that has the shape of a well-known credential, since reports get committed. */
@Internal
public final class Tokens {
  private static final String MASK = "[masked]";

  /** The bounds are low, because a quotation may have been cut in the middle of a token. */
  private static final Pattern SHAPES =
      Pattern.compile(
          "(?<![A-Za-z0-9])(?:"
              + String.join(
                  "|",
                  "(?:gh[pousr]|npm|hf|[sr]k_live|[sr]k_test|dop_v1|shpat)_[A-Za-z0-9]{16,}+",
                  "(?:github_pat_|glpat-|pypi-AgE|xox[abeprs]-|xapp-\\d-|AIza|ya29\\.|hv[sb]\\.)[\\w-]{16,}+",
                  "sk-(?=[\\w-]{0,60}[A-Z0-9])[\\w-]{20,}+",
                  "SG\\.[\\w-]{20,}+\\.[\\w-]++",
                  "A[KS]IA[A-Z0-9]{16}",
                  "AGE-SECRET-KEY-1[A-Z0-9]++",
                  "eyJ[\\w-]{8,}+\\.eyJ[\\w.-]++",
                  "-----BEGIN [A-Z ]{0,20}PRIVATE KEY-----[\\w\\s+/=\\\\]*+")
              + ")");

  private Tokens() {}

  public static String masked(String text) {
    return replaced(text, MASK);
  }

  public static String replaced(String text, String mask) {
    return text.length() < 20 ? text : SHAPES.matcher(text).replaceAll(mask);
  }
}
