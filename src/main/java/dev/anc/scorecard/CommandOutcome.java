package dev.anc.scorecard;

import dev.anc.text.Internal;
import dev.anc.text.Printable;
import dev.anc.text.Tokens;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * What became of one command.
 *
 * @param progress how far its best call got: rejected, failed, reached-server, ended or worked; or
 *     not-called
 * @param proof the evidence that it worked; null if it did not
 * @param need what it lacked; null if it worked
 * @param name the file, variable, program, call or route that the need is about; empty if it has
 *     none
 * @param seen what its best call did, in words
 * @param steps that call with its set-up, as shell lines
 */
@Internal
public record CommandOutcome(
    String command,
    String progress,
    @Nullable String proof,
    @Nullable CommandNeed need,
    String name,
    String seen,
    @Nullable Integer exitCode,
    List<String> steps) {
  private static final List<String> LADDER =
      List.of("not-called", "rejected", "failed", "reached-server", "ended", "worked");

  public CommandOutcome {
    name = Printable.line(Tokens.masked(name));
    seen = Printable.line(Tokens.masked(seen));
    steps = steps.stream().map(Tokens::masked).toList();
  }

  public boolean worked() {
    return need == null;
  }

  /** Whether anc's limits or this machine kept it from working, and not the tool. */
  public boolean wasHindered() {
    return need == CommandNeed.MACHINE || need == CommandNeed.PROGRAM || need == CommandNeed.TIME;
  }

  /**
   * Whether it got past a failure that the other did not. A parser's refusal is one more failure.
   */
  boolean gotFurtherThan(CommandOutcome other) {
    return LADDER.indexOf(progress)
        > Math.max(LADDER.indexOf(other.progress), LADDER.indexOf("failed"));
  }

  /** The lines of {@code .anc.toml} that would supply the need. */
  public Optional<String> config() {
    return Optional.ofNullable(need).flatMap(lack -> lack.config(command, name));
  }
}
