package dev.anc.source;

import java.util.Set;

/**
 * Where a fact stands.
 *
 * @param text the line itself
 * @param function the simple name of the enclosing function or method; empty at the top level
 * @param guards what must hold for control to get here, within that function
 */
public record Site(
    String path, int line, int column, String text, String function, Set<Guard> guards) {}
