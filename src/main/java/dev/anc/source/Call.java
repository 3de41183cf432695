package dev.anc.source;

import java.util.Set;

/**
 * A call by simple name, so that a guard in a caller can count for the function that it calls.
 *
 * @param caller the enclosing function; empty at the top level
 */
public record Call(String callee, String caller, Set<Guard> guards) {}
