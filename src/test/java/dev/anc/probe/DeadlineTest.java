package dev.anc.probe;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Test;

class DeadlineTest {
  @Test
  void growsWithTheCommandsAndTheirStartUnlessTheUserSetIt() {
    Deadline growing = Deadline.growing();
    Deadline fixed = Deadline.after(Duration.ofMinutes(5));
    long before = growing.end();
    for (Deadline deadline : List.of(growing, fixed)) {
      deadline.allowFor(300, Duration.ofMillis(100));
      deadline.allowFor(3, Duration.ofMillis(100));
    }
    assertThat(Duration.ofNanos(growing.end() - before)).isEqualTo(Duration.ofMinutes(50));
    assertThat(fixed.left()).isLessThanOrEqualTo(Duration.ofMinutes(5));
  }
}
