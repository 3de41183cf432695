package dev.anc.spec;

import dev.anc.text.Resources;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The principles and their requirements, read from the pages of {@code principles/}. */
public final class Registry {
  /** The version of the standard whose ids and tiers these are. */
  public static final String SPEC_VERSION = "0.4.0";

  /** Named one by one, because a folder in a jar cannot be listed portably. */
  private static final List<String> PAGES =
      List.of(
          "p1-non-interactive.md",
          "p2-structured-output.md",
          "p3-progressive-help.md",
          "p4-actionable-errors.md",
          "p5-safe-retries.md",
          "p6-composable-structure.md",
          "p7-bounded-responses.md",
          "p8-skill-bundles.md");

  private final List<Principle> principles;
  private final Map<String, Requirement> requirements = new LinkedHashMap<>();

  private Registry() {
    principles =
        PAGES.stream()
            .map(page -> PrinciplePage.parse(Resources.read("principles/" + page)))
            .toList();
    for (Principle principle : principles) {
      principle.requirements().forEach(each -> requirements.put(each.id(), each));
    }
  }

  /** The registry, which is read on the first call. */
  public static Registry get() {
    return Holder.INSTANCE;
  }

  public List<Principle> principles() {
    return principles;
  }

  /** The principle with this number, from 1 to 8. */
  public Principle principle(int number) {
    if (number < 1 || number > principles.size()) {
      throw new IllegalArgumentException("there is no principle " + number);
    }
    return principles.get(number - 1);
  }

  /** Every requirement, in the order of the pages. */
  public List<Requirement> requirements() {
    return List.copyOf(requirements.values());
  }

  public Optional<Requirement> requirement(String id) {
    return Optional.ofNullable(requirements.get(id));
  }

  private static final class Holder {
    static final Registry INSTANCE = new Registry();
  }
}
