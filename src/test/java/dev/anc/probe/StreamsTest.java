package dev.anc.probe;

import static org.assertj.core.api.Assertions.assertThat;

import dev.anc.Machine;
import dev.anc.probe.Observation.Ending;
import dev.anc.probe.Probe.Stdin;
import dev.anc.probe.Probe.Stdout;
import java.time.Duration;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class StreamsTest extends Probing {
  @ParameterizedTest
  @EnumSource
  void keepsStreamsApartAndPassesArgumentsUntouched(Isolation isolation) {
    Observation seen =
        run(isolation, "printf '%s|' \"$@\"; cat; echo err >&2; exit 3", Probe.of("a b", "$x", ""));
    assertThat(seen.stdout().text()).isEqualTo("a b|$x||");
    assertThat(seen.stderr().text()).isEqualTo("err\n");
    assertThat(seen.exitCode()).isEqualTo(3);
  }

  @ParameterizedTest
  @EnumSource
  void feedsText(Isolation isolation) {
    assertThat(run(isolation, "cat", Probe.of().withInput("milk\n")).stdout().text())
        .isEqualTo("milk\n");
  }

  @ParameterizedTest
  @EnumSource
  void theReaderIsGoneBeforeTheFirstByte(Isolation isolation) {
    assertThat(run(isolation, "echo x", Probe.of().withStdout(Stdout.CLOSED_PIPE)).exitCode())
        .isEqualTo(141);
  }

  @ParameterizedTest
  @EnumSource
  void aTerminalIsRealAndControlling(Isolation isolation) {
    Machine.needLinux();
    String script = "[ -t 0 ] && [ -t 1 ] && [ -t 2 ] && echo tty > /dev/tty; stty size >&2";
    assertThat(run(isolation, script, Probe.of().onTerminal()).stdout().text())
        .isEqualTo("tty\n24 120\n");
    assertThat(run(isolation, "echo x > /dev/tty").exitCode()).isNotZero();
  }

  @Test
  void theTerminalAnswersAQuestionAboutTheCursor() {
    String script =
        "stty raw -echo; printf '\\033[6n'; dd bs=1 count=6 2>/dev/null | tr -d '\\033'";
    assertThat(run(Isolation.SCRATCH, script, Probe.of().onTerminal()).stdout().text())
        .endsWith("[1;1R");
  }

  @ParameterizedTest
  @EnumSource
  void seesAWaitOnIdleInputWithoutTheDeadline(Isolation isolation) {
    Machine.needLinux();
    assertThat(run(isolation, "cat", Probe.of().withStdin(Stdin.OPEN_PIPE)).ending())
        .isEqualTo(Ending.WAITED_FOR_INPUT);
    assertThat(run(isolation, "read key < /dev/tty", Probe.of().withStdin(Stdin.TERMINAL)).ending())
        .isEqualTo(Ending.WAITED_FOR_INPUT);
  }

  @Test
  void aWaitOnIdleInputIsNoHangWhereTheLooksTakeLongerThanTheTimeout() {
    Machine.needLinux();
    Probe idle = Probe.of().withStdin(Stdin.OPEN_PIPE);
    assertThat(run(Isolation.SCRATCH, "read line", idle, Duration.ofMillis(200)).ending())
        .isEqualTo(Ending.WAITED_FOR_INPUT);
  }

  @Test
  void aWaitOnAnotherPipeIsNoWaitForInput() {
    assertThat(
            run(Isolation.SCRATCH, "sleep 1 | cat", Probe.of().withStdin(Stdin.OPEN_PIPE)).ending())
        .isEqualTo(Ending.EXITED);
  }

  @ParameterizedTest
  @EnumSource(names = {"FILE", "SLOW_PIPE"})
  void deliversLongOutputWhole(Stdout stdout) {
    assertThat(
            run(Isolation.SCRATCH, "head -c 300000 /dev/zero", Probe.of().withStdout(stdout))
                .stdout()
                .bytes())
        .isEqualTo(300_000);
  }

  @Test
  void countsWhatItDrops() {
    Observation seen = run(Isolation.SCRATCH, "head -c 5000000 /dev/zero");
    assertThat(seen.exited()).isTrue();
    assertThat(seen.stdout().bytes()).isEqualTo(5_000_000);
    assertThat(seen.stdout().truncated()).isTrue();
    assertThat(seen.stdout().text().length()).isEqualTo(4 << 20);
  }

  @Test
  void decodesLeniently() {
    assertThat(run(Isolation.SCRATCH, "printf 'a\\377b'").stdout().text()).isEqualTo("a\ufffdb");
  }
}
