package dev.anc.diagnose;

/** The words that anc gives where a name must mean nothing. */
public final class MadeUp {
  /** What each of them has in it. */
  public static final String WORD = "anc-no-such";

  public static final String OPTION = "--" + WORD + "-option";
  public static final String COMMAND = WORD + "-command";

  private MadeUp() {}
}
