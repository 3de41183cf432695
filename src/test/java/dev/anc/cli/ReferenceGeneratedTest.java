package dev.anc.cli;

import dev.anc.Generated;
import dev.anc.cli.commands.Explanation;
import java.io.IOException;
import org.junit.jupiter.api.Test;

class ReferenceGeneratedTest {
  @Test
  void theCheckReferenceIsCurrent() throws IOException {
    Generated.isCurrent("docs/checks.md", Explanation.reference());
  }
}
