package dev.anc.probe;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import org.junit.jupiter.api.Test;

class ProbeClockTest {
  private final ProbeClock clock = new ProbeClock(Duration.ofSeconds(5));

  @Test
  void aSlowStartTakesNothingFromTheTimeToWait() {
    works(9, 1000);
    idles(5);
    assertThat(clock.idledTooLong()).isFalse();
    idles(1);
    assertThat(clock.idledTooLong()).isTrue();
    assertThat(clock.workedTooLong()).isFalse();
  }

  @Test
  void waitingForAProcessorIsNoWork() {
    works(49, 200);
    assertThat(clock.workedTooLong()).isFalse();
    works(1, 200);
    assertThat(clock.workedTooLong()).isTrue();
    assertThat(clock.idledTooLong()).isFalse();
  }

  @Test
  void manyThreadsDoNotMakeTimePassFaster() {
    works(9, 8000);
    assertThat(clock.workedTooLong()).isFalse();
  }

  @Test
  void aProgramThatNeverGetsAProcessorEndsAllTheSame() {
    works(99, 0);
    assertThat(clock.workedTooLong()).isFalse();
    works(1, 0);
    assertThat(clock.workedTooLong()).isTrue();
  }

  @Test
  void aGapBetweenTwoChildrenIsNoIdling() {
    for (int child = 0; child < 10; child++) {
      works(1, 100);
      idles(1);
    }
    assertThat(clock.idledTooLong()).isFalse();
  }

  private void works(int seconds, int processorMillisInEach) {
    for (int i = 0; i < seconds; i++) {
      clock.count(Duration.ofSeconds(1), Duration.ofMillis(processorMillisInEach), true);
    }
  }

  private void idles(int seconds) {
    for (int i = 0; i < seconds; i++) {
      clock.count(Duration.ofSeconds(1), Duration.ZERO, false);
    }
  }
}
