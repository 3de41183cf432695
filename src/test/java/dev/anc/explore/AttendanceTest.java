package dev.anc.explore;

import static org.assertj.core.api.Assertions.assertThat;

import dev.anc.check.Sample;
import dev.anc.evidence.Evidence;
import dev.anc.evidence.Exploration;
import org.junit.jupiter.api.Test;

/** Work that no plain call with exit 0 shows. */
class AttendanceTest extends Exploring {
  private static int working(Sample sample) {
    try (Evidence quick = sample.evidence((argv, probe, seen) -> {})) {
      Exploration explored = Sample.explored(quick).behavior().explored();
      assertThat(explored.working()).as("calls that the checks judge").isEmpty();
      return explored.countWorking();
    }
  }

  private static final String FINDS =
      "grep -q example $2 && echo \"$2:1: too plain\" || echo \"$2:1: odd\"; exit 1";

  @Test
  void aCheckerWorksIfItsReportDependsOnTheFile() {
    assertThat(working(exploring("lint <FILE>", FINDS))).isOne();
    assertThat(working(exploring("lint <FILE>", FINDS.replace("exit 1", "exit 3")))).isOne();
    assertThat(working(exploring("lint <FILE>", "echo \"$2: no parser\"; exit 1"))).isZero();
  }

  @Test
  void anotherCommandThatEndsSoHasFailed() {
    assertThat(working(exploring("convert <FILE>", FINDS))).isZero();
  }

  @Test
  void anEditWorksIfItKeepsWhatTheEditorWrote() {
    String edits = "touch $TMPDIR/draft; $EDITOR $TMPDIR/draft || exit 1; ";
    assertThat(working(exploring("edit", edits + "cp $TMPDIR/draft note"))).isOne();
    assertThat(working(exploring("edit", edits + "true"))).isZero();
  }

  @Test
  void aServerWorksIfItNeedsWhatItServes() {
    String serves = "echo 'Listening on port 8000'; exec sleep 60";
    assertThat(working(exploring("serve <FILE>", needs("[ -e \"$2\" ]", "E17") + serves))).isOne();
    assertThat(working(exploring("serve <FILE>", serves))).isZero();
  }

  @Test
  void answersThatEndInAnExceptionOrInABareFolderAreNoWork() {
    String asks = "printf 'Name: '; read -r name || exit 1; ";
    assertThat(working(exploring("fire", asks + "echo $name >pot"))).isOne();
    assertThat(working(exploring("fire", asks + "mkdir pots"))).isZero();
    assertThat(working(exploring("fire", asks + "echo $name >pot; echo; echo 'TypeError: a b'")))
        .isZero();
  }

  @Test
  void aWatcherWorksByWhatItWritesInTheWorkingDirectory() {
    assertThat(working(exploring("watch", "echo x >site; exec sleep 60").impatient())).isOne();
    assertThat(working(exploring("watch", "echo x >~/running; exec sleep 60").impatient()))
        .isZero();
  }

  @Test
  void aCheckerThatLacksAnotherFileHasReportedNothing() {
    String lacks = "grep -q example $2 && echo \"$2: rules.json does not exist\"; exit 1";
    assertThat(working(exploring("lint <FILE>", lacks))).isZero();
  }
}
