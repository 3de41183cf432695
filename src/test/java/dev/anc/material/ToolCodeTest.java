package dev.anc.material;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class ToolCodeTest {
  @Test
  void aVariableIsTheToolsOwnIfItStartsLikeItsName() {
    String code = "get('POTTERY_TOKEN'); env.POTTERS_HOST; get('POTS_TOKEN'); POTTERY_LIMIT = 3";
    assertThat(ToolCode.variables(List.of(code), "potterctl"))
        .containsExactly("POTTERY_TOKEN", "POTTERS_HOST");
  }
}
