package dev.anc.check.anid;

import dev.anc.evidence.Fixture;
import dev.anc.evidence.Fixtures;
import java.util.List;

/** The five fixtures of the protocol. */
final class FixtureNames {
  static final String INTROSPECTION = "introspection.yaml";
  static final String SUCCESS = "success.ndjson";
  static final String INVALID_ARG = "error_invalid_arg.json";
  static final String TIMEOUT = "error_timeout.json";
  static final String AUTH_FAIL = "error_auth_fail.json";
  static final List<String> ALL = List.of(INTROSPECTION, SUCCESS, INVALID_ARG, TIMEOUT, AUTH_FAIL);

  private FixtureNames() {}

  static List<Fixture> present(Fixtures fixtures) {
    return ALL.stream().flatMap(name -> fixtures.named(name).stream()).toList();
  }
}
