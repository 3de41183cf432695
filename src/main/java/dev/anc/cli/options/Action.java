package dev.anc.cli.options;

/** A command that does work. */
public interface Action {
  /** The exit code for failures, errors and bad usage. */
  int FAILURE = 2;

  /** Does it, and returns the exit code. */
  int run(Invocation invocation);
}
