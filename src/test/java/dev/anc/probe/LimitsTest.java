package dev.anc.probe;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.anc.Machine;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class LimitsTest extends Probing {
  private static final String FILL =
      "for i in 1 2 3 4 5 6; do head -c 200M /dev/zero > %s/$i; done; sleep 60";

  static Stream<Arguments> greedy() {
    return Stream.of(
        Arguments.of(
            "for i in 1 2 3; do python3 -c 'import time; x = b\"x\" * (800 << 20); time.sleep(60)' & done; wait",
            "2 GiB of memory"),
        Arguments.of("for i in $(seq 600); do sleep 60 & done; wait", "512 processes"),
        Arguments.of(FILL.formatted("."), "1 GiB of files"),
        Arguments.of(FILL.formatted("/dev/shm"), "1 GiB of files"),
        Arguments.of("exec head -c 300M /dev/zero > big", "256 MiB for one file"));
  }

  @ParameterizedTest
  @MethodSource("greedy")
  void aLimitStopsTheFamilyAndIsNamed(String script, String limit) {
    Machine.need(Isolation.SANDBOX);
    assertThatThrownBy(() -> run(Isolation.SANDBOX, script, Probe.of("build")))
        .hasCauseInstanceOf(ProbeException.class)
        .hasMessageContaining("`build` was stopped at anc's limit of " + limit);
  }

  @Test
  void memoryThatForksShareCountsOnce() {
    String script =
        """
        #!/usr/bin/env python3
        import os, time
        x = b"x" * (400 << 20)
        os.fork(); os.fork(); os.fork(); time.sleep(1)
        """;
    assertThat(run(Isolation.SANDBOX, script).exitCode()).isZero();
  }
}
