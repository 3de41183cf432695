package dev.anc.source;

/** A file is not valid in its language. The message gives the line and the cause. */
public final class Unparsable extends Exception {
  private static final long serialVersionUID = 1L;

  public Unparsable(int line, String cause) {
    super("line " + line + ": " + cause);
  }
}
