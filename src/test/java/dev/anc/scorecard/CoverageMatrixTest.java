package dev.anc.scorecard;

import static org.assertj.core.api.Assertions.assertThat;

import dev.anc.Generated;
import dev.anc.check.Catalogue;
import dev.anc.spec.Profile;
import dev.anc.text.Json;
import java.io.IOException;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class CoverageMatrixTest {
  private final CoverageMatrix matrix =
      new CoverageMatrix(
          Catalogue.all().stream()
              .map(
                  check ->
                      new CoverageMatrix.Verifier(
                          check.rule().id(), check.layer(), check.rule().requirements()))
              .toList());

  @Test
  void everyRequirementHasACheck() {
    assertThat(matrix.json().path("rows"))
        .hasSize(57)
        .allSatisfy(
            row -> assertThat(row.path("verifiers")).as(row.path("id").asText()).isNotEmpty());
  }

  @Test
  void profilesNameRealChecks() {
    assertThat(Stream.of(Profile.values()).flatMap(profile -> profile.suppresses().stream()))
        .isSubsetOf(Catalogue.ids());
  }

  @Test
  void theCommittedFilesAreCurrent() throws IOException {
    Generated.isCurrent("coverage/matrix.json", Json.pretty(matrix.json()));
    Generated.isCurrent("coverage/README.md", matrix.markdown());
  }
}
