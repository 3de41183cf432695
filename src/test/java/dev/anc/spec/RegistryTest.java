package dev.anc.spec;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.anc.text.Spelling;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RegistryTest {
  private final Registry registry = Registry.get();

  @ParameterizedTest
  @CsvSource({"MUST, 27", "SHOULD, 20", "MAY, 10"})
  void holdsTheRequirementsOfEachTier(Tier tier, int count) {
    assertThat(registry.requirements()).filteredOn(each -> each.tier() == tier).hasSize(count);
  }

  @Test
  void idsAreUniqueAndNameTheirPrincipleAndTier() {
    List<Requirement> all =
        registry.principles().stream().flatMap(each -> each.requirements().stream()).toList();

    assertThat(all).extracting(Requirement::id).doesNotHaveDuplicates();
    assertThat(all)
        .allSatisfy(
            each ->
                assertThat(each.id())
                    .startsWith("p" + each.principle() + "-" + Spelling.kebab(each.tier()) + "-"));
  }

  @Test
  void principlesAreInOrderAndTheirPagesOpenWithTheirTitles() {
    assertThat(registry.principles())
        .extracting(Principle::number)
        .containsExactly(1, 2, 3, 4, 5, 6, 7, 8);
    assertThat(registry.principle(5).title()).isEqualTo("Safe Retries");
    assertThat(registry.principles())
        .allSatisfy(
            each ->
                assertThat(each.page()).startsWith("# P" + each.number() + " — " + each.title()));
  }

  @Test
  void onlyAConditionalRequirementHasACondition() {
    assertThat(registry.requirement("p6-must-sigpipe").orElseThrow().condition()).isEmpty();
    assertThat(registry.requirement("p6-must-sigterm").orElseThrow().condition())
        .contains("runs long");
  }

  @Test
  void findsNothingThatIsNotThere() {
    assertThat(registry.requirement("p6-sigpipe")).isEmpty();
    assertThatThrownBy(() -> registry.principle(0)).hasMessageContaining("no principle 0");
    assertThatThrownBy(() -> registry.principle(9)).hasMessageContaining("no principle 9");
  }
}
