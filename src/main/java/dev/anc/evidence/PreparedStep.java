package dev.anc.evidence;

import dev.anc.probe.Probe;
import dev.anc.probe.Surroundings;
import dev.anc.text.Internal;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** A set-up step that is no call of the tool. A config names it in lower case, with hyphens. */
@Internal
public enum PreparedStep {
  /** A repository with one commit and a remote. Each probe copies it, so it has no sample hooks. */
  GIT_REPOSITORY(
      "git init -q && rm -f .git/hooks/*.sample && git config user.name Example && git config user.email user@example.test && git add -A && git commit -q --allow-empty -m 'feat: start' && git remote add origin https://github.com/example/example.git"),
  /**
   * The same on the branch main, with a tag, a later commit on another branch, and a staged file.
   */
  GIT_HISTORY(
      "{ [ -d .git ] || { "
          + GIT_REPOSITORY.line
          + "; }; } && git branch -M main && git tag v1.0.0 && git update-ref refs/remotes/origin/main HEAD"
          + " && git symbolic-ref refs/remotes/origin/HEAD refs/remotes/origin/main"
          + " && git checkout -qb example && echo example >>example.txt && git add -A && git commit -qm 'fix: example'"
          + " && echo more >>example.txt && git add -A"),
  /** That history, with its later commit on the branch main. */
  GIT_ON_MAIN("git checkout -qB main"),
  /** The project that a call has made in a folder of its own, in the working directory too. */
  ENTER_PROJECT("cp -R */. ."),
  /** A SQLite file in the place of each address with a user and a password. */
  LOCAL_DATABASE(
      "grep -rlI '://[a-z]*:[a-z]*@' . --exclude-dir=.git | xargs sed -i 's#[a-z+0-9]*://[a-z]*:[a-z]*@[A-Za-z0-9_./:-]*#sqlite:///example.db#'");

  private final String line;

  PreparedStep(String line) {
    this.line = line;
  }

  public Probe probe() {
    return Probe.of(line).with(Surroundings.Trait.SHELL_LINE);
  }

  /** The step that this probe makes, if it is one. */
  public static Optional<PreparedStep> of(Probe made) {
    return Stream.of(values())
        .filter(
            step ->
                made.has(Surroundings.Trait.SHELL_LINE) && made.args().equals(List.of(step.line)))
        .findFirst();
  }
}
