package dev.anc.probe.service;

/** The values in made-up answers that no tool would print by itself. */
public final class Markers {
  public static final String TEXT = "ancmark";
  public static final int NUMBER = 7301;
  public static final String TIME = "2024-01-15T12:00:00Z";

  /** The name and the id that anc gives in its calls, and that a tool may look for in a list. */
  public static final String GIVEN_NAME = "example";

  static final int GIVEN_ID = 1;

  private Markers() {}
}
