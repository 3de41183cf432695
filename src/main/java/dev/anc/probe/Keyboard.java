package dev.anc.probe;

/** A terminal, as the one who sits at it knows it. */
interface Keyboard {
  /** How the program reads. */
  enum Mode {
    LINES,
    /** Lines that are not shown, as for a password. */
    HIDDEN_LINES,
    KEYS
  }

  Screen.View view();

  Mode mode();

  /** Whether all output is on the screen, and the program has read all that it can. */
  boolean isDrained();

  void press(String keys);
}
