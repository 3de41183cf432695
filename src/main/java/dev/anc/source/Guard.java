package dev.anc.source;

import dev.anc.text.Words;
import java.util.Optional;
import java.util.regex.Pattern;

/**
 * A condition that code stands behind: in the right branch of an {@code if}, to the right of a
 * short-circuit, or after an early return, throw or exit.
 */
public enum Guard {
  /** Stdin is known to be a terminal. A test of stdout is not that, nor is the other branch. */
  STDIN_TERMINAL,
  /** An option or setting decides whether to ask: interactive, yes, force, no-input and so on. */
  PROMPT_OPTION,
  /** A debug, verbose or trace option or variable decides. */
  DEBUG;

  private static final Pattern PROMPT_NAME =
      Pattern.compile(
          "(?:.*-)?(?:(?:non?-?)?interactive(?:ly)?|yes|force[d]?|no-?input|no-?prompt|no-?confirm|batch|unattended|approve|auto-(?:approve|confirm|accept)|(?:skip|should|can|allow|need|needs)-(?:prompts?|confirm(?:ation)?|ask)|ask|ci)(?:-.*)?|prompt|confirm");

  private static final Pattern DEBUG_NAME =
      Pattern.compile(
          "(?:.*-)?(?:debug|verbose|verbosity|trace|traceback|backtrace|stack-?traces?|log-?level)(?:-.*)?");

  /**
   * The guard that a variable, field, getter or option name in a condition stands for. The name of
   * the call that does the prompting or printing must not be passed.
   */
  public static Optional<Guard> ofName(String name) {
    String words = Words.kebab(name);
    if (PROMPT_NAME.matcher(words).matches()) {
      return Optional.of(PROMPT_OPTION);
    }
    return DEBUG_NAME.matcher(words).matches() ? Optional.of(DEBUG) : Optional.empty();
  }
}
