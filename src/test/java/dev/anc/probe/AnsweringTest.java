package dev.anc.probe;

import static org.assertj.core.api.Assertions.assertThat;

import dev.anc.Machine;
import dev.anc.probe.Observation.Ending;
import dev.anc.probe.Surroundings.Trait;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class AnsweringTest extends Probing {
  private static final Probe ANSWERED = Probe.of().onTerminal().with(Trait.ANSWERED);

  @ParameterizedTest
  @EnumSource(names = {"SANDBOX", "LANDLOCK"})
  void answersAndKeepsWhatCameOfIt(Isolation isolation) {
    Observation seen =
        run(
            isolation,
            """
            #!/usr/bin/env python3
            import getpass
            assert input('Project [demo]: ') == ''
            assert '@' in input('Your e-mail: ')
            while not input('Workers: ').isdigit(): print('Not a number.')
            assert getpass.getpass() == getpass.getpass('Again: ')
            assert input('Write it? [y/N] ') == 'y'
            open('made', 'w').close()
            """,
            ANSWERED.with(Trait.KEPT));
    assertThat(seen.traces().typed())
        .containsExactly(
            "Enter", "user@example.test", "example", "1", Answers.PASSWORD, Answers.PASSWORD, "y");
    assertThat(seen.traces().kept()).isNotNull();
  }

  @ParameterizedTest
  @EnumSource(names = {"SANDBOX", "LANDLOCK"})
  void theEditorWritesOnlyForAnAnsweredProbe(Isolation isolation) {
    try (ProbeRunner runner = runner(isolation, "printf a >note; \"$EDITOR\" note && cat note")) {
      assertThat(runner.start(ANSWERED, PATIENT).join().stdout().text()).isEqualTo("a\nexample\n");
      assertThat(runner.start(Probe.of().onTerminal(), PATIENT).join().exitCode()).isEqualTo(1);
      assertThat(runner.start(Probe.of().with(Trait.ANSWERED), PATIENT).join().exitCode())
          .isEqualTo(1);
    }
  }

  @Test
  void typesNothingForAProgramThatShowsNothing() {
    Observation seen = run(Isolation.SANDBOX, "read -r line", ANSWERED);
    assertThat(seen.ending()).isEqualTo(Ending.WAITED_FOR_INPUT);
    assertThat(seen.traces().typed()).isEmpty();
  }

  @Test
  void confirmsNothingWithoutASandbox() {
    Machine.needLinux();
    Observation seen = run(Isolation.SCRATCH, "printf 'Sure? [y/N] '; read -r line", ANSWERED);
    assertThat(seen.ending()).isEqualTo(Ending.WAITED_FOR_INPUT);
  }
}
