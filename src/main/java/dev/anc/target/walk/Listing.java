package dev.anc.target.walk;

import java.util.List;
import java.util.Map;
import java.util.NavigableMap;

/**
 * What a walk found.
 *
 * @param sizes of the files, by their paths relative to the project
 * @param problems each as "path: cause"
 * @param complete false if the walk stopped at its limit of source files
 * @param skipped the reason for each folder and source file that was passed over
 */
public record Listing(
    NavigableMap<String, Long> sizes,
    List<String> problems,
    boolean complete,
    Map<String, String> skipped) {
  public Listing(NavigableMap<String, Long> sizes, List<String> problems, boolean complete) {
    this(sizes, problems, complete, Map.of());
  }
}
