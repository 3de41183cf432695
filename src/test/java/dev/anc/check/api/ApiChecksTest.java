package dev.anc.check.api;

import dev.anc.Machine;
import dev.anc.check.Convention;
import dev.anc.check.ConventionJudging;
import dev.anc.probe.Isolation;
import java.io.IOException;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ApiChecksTest extends ConventionJudging {
  ApiChecksTest() {
    super(Convention.API);
  }

  static Stream<Fault> faults() {
    return Stream.of(
        new Fault("api-operations", "twice", "listPets"),
        new Fault("api-operations", "unstable", "other ids"),
        new Fault("api-schema", "no-responses", "outputs"),
        new Fault("api-schema", "no-security", "auth"),
        new Fault("api-example", "no-example", "response"),
        new Fault("api-dry-run", "dry-sends", "GET /pets/1"),
        new Fault("api-dry-run", "no-url", "URL"),
        new Fault("api-local-validation", "exit-one", "exits 1"),
        new Fault("api-auth", "no-variable", "names no"),
        new Fault("api-auth", "shows-token", "PETS_TOKEN"),
        new Fault("api-openapi", "short-openapi", "getPet"));
  }

  @Test
  void theSandboxLetsUndeclaredOperationsBeTried() throws IOException {
    Machine.need(Isolation.SANDBOX);
    tool("bad-example").judge("api-example-roundtrip").misses("getPet");
    tool("no-validation").judge("api-local-validation").misses("getPet");
  }

  @Test
  void anIdTooLongForAnArgumentIsNotPassed() throws IOException {
    tool("long-ids").judge("api-schema").isUnverified("256 characters");
    tool("long-ids").judge("api-local-validation").isUnverified("256 characters");
  }

  @Test
  void anExampleTooLargeForAnArgumentIsNotPassed() throws IOException {
    Machine.need(Isolation.SANDBOX);
    tool("large-examples").judge("api-example-roundtrip").isUnverified("32 KiB");
  }
}
