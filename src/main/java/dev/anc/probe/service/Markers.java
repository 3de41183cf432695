package dev.anc.probe.service;

import java.util.Locale;

/** The values in made-up answers that no tool would print by itself. */
public final class Markers {
  public static final String TEXT = "ancmark";
  public static final int NUMBER = 7301;
  public static final String TIME = "2024-01-15T12:00:00Z";

  /** The name and the id that anc gives in its calls, and that a tool may look for in a list. */
  public static final String GIVEN_NAME = "example";

  static final int GIVEN_ID = 1;

  private static final String UUID_START = "00000000-0000-4000-8000-";

  private Markers() {}

  /** A UUID that ends in this number. */
  public static String uuid(int number) {
    return String.format(Locale.ROOT, "%s%012d", UUID_START, number);
  }

  static boolean isAUuid(String text) {
    return text.startsWith(UUID_START);
  }
}
