package dev.anc.check.api;

import dev.anc.Machine;
import dev.anc.check.Conforming;
import dev.anc.check.Convention;
import dev.anc.probe.Isolation;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class ApiChecksTest {
  @TempDir Path folder;

  private Conforming tool(String fault) throws IOException {
    return Conforming.copy(Convention.API, folder, fault);
  }

  @Test
  void theConformingToolPassesAll() throws IOException {
    tool("").passesEveryCheck();
  }

  static Stream<List<String>> faults() {
    return Stream.of(
        List.of("api-operations", "twice", "listPets"),
        List.of("api-operations", "unstable", "other ids"),
        List.of("api-schema", "no-responses", "outputs"),
        List.of("api-schema", "no-security", "auth"),
        List.of("api-example", "no-example", "response"),
        List.of("api-dry-run", "dry-sends", "GET /pets/1"),
        List.of("api-dry-run", "no-url", "URL"),
        List.of("api-local-validation", "exit-one", "exits 1"),
        List.of("api-auth", "no-variable", "names no"),
        List.of("api-auth", "shows-token", "PETS_TOKEN"),
        List.of("api-openapi", "short-openapi", "getPet"));
  }

  @ParameterizedTest
  @MethodSource("faults")
  void eachFaultIsCaught(List<String> checkFaultAndEvidence) throws IOException {
    tool(checkFaultAndEvidence.get(1))
        .judge(checkFaultAndEvidence.get(0))
        .misses(checkFaultAndEvidence.get(2));
  }

  @Test
  void theSandboxLetsUndeclaredOperationsBeTried() throws IOException {
    Machine.need(Isolation.SANDBOX);
    tool("bad-example").judge("api-example-roundtrip").misses("getPet");
    tool("no-validation").judge("api-local-validation").misses("getPet");
  }
}
