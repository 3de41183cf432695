package dev.anc.cli;

/** A command that does work. */
interface Action {
  /** Does it, and returns the exit code. */
  int run(Invocation invocation);
}
