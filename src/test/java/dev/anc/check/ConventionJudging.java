package dev.anc.check;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * The base of the tests of one convention. A subclass lists the faults of its {@link Conforming}
 * program in {@code static Stream<Fault> faults()}.
 */
public abstract class ConventionJudging {
  /** A fault by its name in the program, the check that must miss, and a part of its evidence. */
  public record Fault(String check, String name, String evidence) {}

  private final Convention convention;
  @TempDir Path folder;

  protected ConventionJudging(Convention convention) {
    this.convention = convention;
  }

  /** The program with this fault switched on; with none for an empty name. */
  protected final Conforming tool(String fault) throws IOException {
    return Conforming.copy(convention, folder, fault);
  }

  @Test
  protected void theConformingToolPassesAll() throws IOException {
    tool("").passesEveryCheck();
  }

  @ParameterizedTest
  @MethodSource("faults")
  protected void eachFaultIsCaught(Fault fault) throws IOException {
    tool(fault.name()).judge(fault.check()).misses(fault.evidence());
  }
}
