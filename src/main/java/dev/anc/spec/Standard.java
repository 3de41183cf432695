package dev.anc.spec;

import dev.anc.text.Internal;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** A version of the standard. The pages of {@code principles/} hold 0.4; a later one adds to it. */
@Internal
public enum Standard {
  V0_4("0.4", 80, Map.of()),
  V0_6(
      "0.6",
      70,
      Map.of(
          "p3-version",
          new Requirement(
              "p3-must-version",
              3,
              Tier.MUST,
              Optional.empty(),
              "`--version` prints a line and exits 0."),
          "p3-version-short",
          new Requirement(
              "p3-should-version-short",
              3,
              Tier.SHOULD,
              Optional.empty(),
              "One of `-V`, `-v` and `-version` prints the version too."),
          "p3-unprefixed-command-list",
          new Requirement(
              "p3-should-unprefixed-command-list",
              3,
              Tier.SHOULD,
              Optional.of("has subcommands"),
              "The rows of the command list do not start with the tool's name.")));

  /** Checks that cover no requirement of 0.4, and that 0.6 counts towards one of the older ones. */
  private static final Map<String, String> COUNTED_LATER =
      Map.of(
          "p1-secret-not-echoed",
          "p1-must-secret-non-leaky-path",
          "p3-help",
          "p3-must-top-level-examples",
          "p3-subcommand-help",
          "p3-must-subcommand-examples");

  private final String key;
  private final int badgeFrom;

  @SuppressWarnings("ImmutableEnumChecker") // Map.of cannot be changed.
  private final Map<String, Requirement> added;

  Standard(String key, int badgeFrom, Map<String, Requirement> added) {
    this.key = key;
    this.badgeFrom = badgeFrom;
    this.added = added;
  }

  /** The one whose rules fit a version such as {@code 0.6.0}. Scores changed with 0.5. */
  public static Standard of(String version) {
    return version.matches("0\\.[0-4](?:\\..*)?|") ? V0_4 : V0_6;
  }

  /** As it is typed. */
  public String key() {
    return key;
  }

  /** As a scorecard records it. */
  public String version() {
    return key + ".0";
  }

  /** The lowest score that earns a badge. */
  public int badgeFrom() {
    return badgeFrom;
  }

  public List<Requirement> requirements() {
    return Stream.concat(
            Registry.get().requirements().stream(),
            added.values().stream().sorted(Comparator.comparing(Requirement::id)))
        .sorted(Comparator.comparing(Requirement::principle))
        .toList();
  }

  /** What a check covers in this version, given what it declares. */
  public List<String> coveredBy(String checkId, List<String> declared) {
    String more = added.containsKey(checkId) ? added.get(checkId).id() : COUNTED_LATER.get(checkId);
    return this == V0_4
        ? declared
        : Stream.concat(declared.stream(), Stream.ofNullable(more)).distinct().toList();
  }

  /** The name of the band that a score is in; 0.4 has none. */
  public Optional<String> band(int score) {
    List<String> bands = List.of("Qualified", "Solid", "Strong", "Exemplary");
    return this == V0_4 || score < badgeFrom
        ? Optional.empty()
        : Optional.of(bands.get(Math.min((score - badgeFrom) / 5, bands.size() - 1)));
  }
}
