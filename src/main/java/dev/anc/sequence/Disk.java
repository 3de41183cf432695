package dev.anc.sequence;

import dev.anc.diagnose.Activity;
import dev.anc.evidence.Behavior;
import dev.anc.evidence.Effects;
import dev.anc.evidence.Run;
import dev.anc.probe.FileChange;
import dev.anc.probe.Probe;
import dev.anc.text.ShellWords;
import java.util.Optional;
import java.util.stream.Stream;

/** Looks at the files of a state and changes them, with lines of shell that a finding can show. */
public record Disk(Behavior tool) {

  /**
   * The files that a run made or changed and that a user would miss, with {@code ~/} for the home.
   */
  public static Stream<String> writtenBy(Run run) {
    return Effects.lasting(run).stream()
        .filter(
            change ->
                !change.isFolder()
                    && change.kind() != FileChange.Kind.REMOVED
                    && !Activity.isHousekeeping(change)
                    && !change.path().startsWith(".git/"))
        .map(change -> (change.area() == FileChange.Area.HOME ? "~/" : "") + change.path());
  }

  /** The text of a file as the call would find it. */
  public Optional<String> before(Probe call, String path) {
    return Optional.of(tool.run(Step.shell("cat -- " + ShellWords.path(path)).startingLike(call)))
        .filter(Run::succeeded)
        .map(Run::out);
  }

  /** The text of a file as the call leaves it, however that ends. */
  public Optional<String> after(Probe call, String path) {
    return Optional.of(
            tool.run(Step.shell("cat -- " + ShellWords.path(path)).startingLike(call).after(call)))
        .filter(Run::succeeded)
        .map(Run::out);
  }

  /** Whether some file has this word after the step, wherever that is. */
  public boolean holds(Step step, String word) {
    return tool.run(step.then(Step.shell("grep -rqF " + word + " . ~"))).succeeded();
  }

  /** The call, once this line of shell has run in its state; empty if that fails. */
  public Optional<Probe> prepared(Probe call, String line) {
    return Step.of(tool, Step.shell(line).startingLike(call))
        .filter(Step::changedSomething)
        .map(step -> step.then(call));
  }
}
