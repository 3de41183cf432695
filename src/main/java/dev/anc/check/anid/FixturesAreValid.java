package dev.anc.check.anid;

import com.fasterxml.jackson.databind.JsonNode;
import dev.anc.check.Check;
import dev.anc.check.Confidence;
import dev.anc.check.Layer;
import dev.anc.check.Location;
import dev.anc.check.Outcome;
import dev.anc.check.Rule;
import dev.anc.evidence.Evidence;
import dev.anc.evidence.Fixture;
import dev.anc.evidence.Fixtures;
import dev.anc.evidence.Quote;
import dev.anc.validation.Violation;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

final class FixturesAreValid extends Check {
  FixturesAreValid() {
    super(
        Layer.PROJECT,
        Rule.must("anid-fixtures-valid", "Each fixture fits its schema")
            .why(
                "A fixture that breaks the protocol teaches an agent a shape that no runtime accepts.")
            .how(
                """
                Validates each fixture against its schema in `schema/anid/`, in either published form. The error for a bad
                argument must not be retryable, the one for a timeout must be, and the one for credentials needs a hint and a code of its own.""")
            .blindSpot("Whether the tool produces them; anid-fixtures-replay tests that.")
            .fix(
                "Mend the value at the pointer that is named, in the tool and in the fixture. `anc schema anid-error` prints the schema of an error."));
  }

  @Override
  public Outcome judge(Evidence evidence) {
    List<Fixture> fixtures = FixtureNames.present(evidence.fixtures());
    if (fixtures.isEmpty()) {
      return Outcome.notApplicable("there is no fixture in " + Fixtures.FOLDER);
    }
    List<String> said = new ArrayList<>();
    List<Location> locations = new ArrayList<>();
    for (Fixture fixture : fixtures) {
      fixture
          .flaw()
          .or(
              () ->
                  fixture.entries().stream()
                      .flatMap(entry -> flaw(fixture, entry, fixtures).stream())
                      .findFirst())
          .ifPresent(
              flaw -> {
                said.add(fixture.name() + ":" + flaw.line() + ": " + flaw.cause());
                locations.add(
                    new Location(fixture.path(), flaw.line(), 1, fixture.line(flaw.line())));
              });
    }
    return said.isEmpty()
        ? Outcome.declared(
            "the schemas fit " + Quote.list(fixtures.stream().map(Fixture::name).toList()))
        : new Outcome.Missed(String.join("; ", said), Confidence.MEDIUM, null, locations);
  }

  private static Optional<Fixture.Flaw> flaw(
      Fixture fixture, Fixture.Entry entry, List<Fixture> all) {
    JsonNode value = entry.value();
    Optional<Violation> violation =
        switch (fixture.name()) {
          case FixtureNames.INTROSPECTION -> AnidSchemas.inSpec(value);
          case FixtureNames.SUCCESS -> AnidSchemas.violation("record", value);
          default ->
              AnidSchemas.violation("error", value).or(() -> unfitForItsName(fixture, value, all));
        };
    return violation.map(
        found -> new Fixture.Flaw(fixture.lineOf(entry, found.pointer()), found.describe()));
  }

  private static Optional<Violation> unfitForItsName(
      Fixture fixture, JsonNode error, List<Fixture> all) {
    boolean retryable = AnidSchemas.isRetryable(error);
    if (fixture.name().equals(FixtureNames.INVALID_ARG) && retryable) {
      return Optional.of(Violation.at("/severity", "a bad argument must not be retryable"));
    }
    if (fixture.name().equals(FixtureNames.TIMEOUT) && !retryable) {
      return Optional.of(
          Violation.at(
              "/severity",
              "a timeout must be retryable, by severity, by status or by a hint RETRY"));
    }
    if (!fixture.name().equals(FixtureNames.AUTH_FAIL)) {
      return Optional.empty();
    }
    if (error.path("recovery_hints").isEmpty()) {
      return Optional.of(Violation.at("/recovery_hints", "a failure of credentials needs a hint"));
    }
    return all.stream()
        .filter(
            other ->
                !other.equals(fixture)
                    && other.entries().stream()
                        .anyMatch(
                            entry ->
                                entry.value().path("error_code").equals(error.path("error_code"))))
        .findFirst()
        .map(other -> Violation.at("/error_code", "the code is also that of " + other.name()));
  }
}
