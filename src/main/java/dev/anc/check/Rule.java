package dev.anc.check;

import dev.anc.evidence.Framework;
import dev.anc.spec.Tier;
import dev.anc.text.Spelling;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * All that is declared about a check, once, beside its code.
 *
 * @param requirements ids of the requirements that it covers
 * @param why why the property matters to an agent
 * @param how how it is tested
 * @param blindSpot what the test cannot see
 * @param fix what to do about a miss, whatever the framework
 * @param frameworkFixes the concrete step for a framework, where that differs
 */
public record Rule(
    String id,
    String label,
    Tier tier,
    List<String> requirements,
    String why,
    String how,
    String blindSpot,
    String fix,
    Map<Framework, String> frameworkFixes) {

  public static Builder must(String id, String label) {
    return new Builder(id, label, Tier.MUST);
  }

  public static Builder should(String id, String label) {
    return new Builder(id, label, Tier.SHOULD);
  }

  public static Builder may(String id, String label) {
    return new Builder(id, label, Tier.MAY);
  }

  public Group group() {
    return Group.ofCheck(id);
  }

  /** The fix, followed by the concrete step for the framework if there is one. */
  public String fixFor(Optional<Framework> framework) {
    return framework
        .filter(frameworkFixes::containsKey)
        .map(found -> fix + "\n" + Spelling.kebab(found) + ": " + frameworkFixes.get(found))
        .orElse(fix);
  }

  /** Collects the parts. Line breaks in a text only wrap it in the source. */
  public static final class Builder {
    private final String id;
    private final String label;
    private final Tier tier;
    private final Map<Framework, String> frameworkFixes = new EnumMap<>(Framework.class);
    private List<String> requirements = List.of();
    private String why = "";
    private String how = "";
    private String blindSpot = "";
    private String fix = "";

    private Builder(String id, String label, Tier tier) {
      this.id = id;
      this.label = label;
      this.tier = tier;
    }

    public Builder covers(String... ids) {
      requirements = List.of(ids);
      return this;
    }

    public Builder why(String text) {
      why = unwrap(text);
      return this;
    }

    public Builder how(String text) {
      how = unwrap(text);
      return this;
    }

    public Builder blindSpot(String text) {
      blindSpot = unwrap(text);
      return this;
    }

    public Builder fix(String text) {
      fix = unwrap(text);
      return this;
    }

    public Builder fix(Framework framework, String text) {
      frameworkFixes.put(framework, unwrap(text));
      return this;
    }

    Rule build() {
      return new Rule(
          id,
          label,
          tier,
          requirements,
          why,
          how,
          blindSpot,
          fix,
          Collections.unmodifiableMap(frameworkFixes));
    }

    private static String unwrap(String text) {
      return text.strip().replace('\n', ' ');
    }
  }
}
