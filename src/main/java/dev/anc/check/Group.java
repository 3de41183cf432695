package dev.anc.check;

import java.util.Locale;
import java.util.OptionalInt;

/** The heading that a check is reported under: a principle, code quality or a convention. */
public enum Group {
  P1("P1"),
  P2("P2"),
  P3("P3"),
  P4("P4"),
  P5("P5"),
  P6("P6"),
  P7("P7"),
  P8("P8"),
  CODE_QUALITY("CodeQuality"),
  ANID("ANID"),
  AGENTS("AGENTS"),
  SUBPROCESS("SUBPROCESS"),
  API("API");

  private final String key;

  Group(String key) {
    this.key = key;
  }

  /** The name in a scorecard. */
  public String key() {
    return key;
  }

  /** The principle's number, for the first eight groups. */
  public OptionalInt principle() {
    return key.matches("P\\d") ? OptionalInt.of(key.charAt(1) - '0') : OptionalInt.empty();
  }

  /** The group that the first word of a check's id names. */
  static Group ofCheck(String id) {
    String prefix = id.substring(0, id.indexOf('-'));
    return prefix.equals("code") ? CODE_QUALITY : valueOf(prefix.toUpperCase(Locale.ROOT));
  }
}
