package dev.anc.scorecard;

import dev.anc.check.Confidence;
import dev.anc.check.Group;
import dev.anc.check.Layer;
import dev.anc.check.Location;
import dev.anc.check.Result;
import dev.anc.check.SkipReason;
import dev.anc.check.Status;
import dev.anc.spec.Tier;
import java.util.List;
import java.util.Locale;

/** Builds a result for a test. The first word of the id gives its group. */
public final class Row {
  private final String id;
  private final Status status;
  private Tier tier;
  private Confidence confidence = Confidence.HIGH;
  private List<String> requirements = List.of();
  private String evidence = "";
  private SkipReason skipReason;
  private String fix;
  private String repro;
  private List<Location> locations = List.of();

  private Row(String id, Status status) {
    this.id = id;
    this.status = status;
    this.tier = status == Status.WARN ? Tier.SHOULD : Tier.MUST;
    this.skipReason = status == Status.SKIP ? SkipReason.UNVERIFIED : null;
  }

  public static Row of(String id, Status status) {
    return new Row(id, status);
  }

  public static Row skip(String id, SkipReason reason, String evidence) {
    Row row = new Row(id, Status.SKIP).evidence(evidence);
    row.skipReason = reason;
    return row;
  }

  public Row tier(Tier value) {
    tier = value;
    return this;
  }

  public Row confidence(Confidence value) {
    confidence = value;
    return this;
  }

  public Row covers(String... ids) {
    requirements = List.of(ids);
    return this;
  }

  public Row evidence(String value) {
    evidence = value;
    return this;
  }

  public Row fix(String value) {
    fix = value;
    return this;
  }

  public Row repro(String value) {
    repro = value;
    return this;
  }

  public Row at(Location... places) {
    locations = List.of(places);
    return this;
  }

  public Result build() {
    String prefix = id.substring(0, id.indexOf('-')).toUpperCase(Locale.ROOT);
    Group group = prefix.equals("CODE") ? Group.CODE_QUALITY : Group.valueOf(prefix);
    return new Result(
        id,
        "Label",
        group,
        Layer.BEHAVIORAL,
        tier,
        requirements,
        status,
        confidence,
        evidence,
        skipReason,
        fix,
        repro,
        locations,
        false);
  }
}
