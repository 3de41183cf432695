package dev.anc.diagnose;

/** The words that anc gives where a name must mean nothing. */
public final class MadeUp {
  /** What each of them has in it. */
  public static final String WORD = "anc-no-such";

  public static final String OPTION = "--" + WORD + "-option";
  public static final String COMMAND = WORD + "-command";

  private MadeUp() {}

  /** An id or a key of so many hexadecimal digits. */
  public static String hex(int length) {
    return "0123456789abcdef".repeat(length / 16 + 1).substring(0, length);
  }
}
