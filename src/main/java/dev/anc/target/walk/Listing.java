package dev.anc.target.walk;

import java.util.List;
import java.util.NavigableMap;

/**
 * What a walk found.
 *
 * @param sizes of the files, by their paths relative to the project
 * @param problems each as "path: cause"
 * @param complete false if the walk stopped at its limit of source files
 */
public record Listing(NavigableMap<String, Long> sizes, List<String> problems, boolean complete) {}
