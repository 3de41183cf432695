package dev.anc.source;

import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * The source of a project.
 *
 * @param unread files that were left out, each as "path (cause)"
 * @param leftOut the reason for each source file that is not judged, by its path
 * @param handlerFiles the files whose functions are handed to the parser as actions
 */
public record SourceSet(
    List<SourceFile> files,
    List<String> unread,
    Map<String, String> leftOut,
    Set<String> handlerFiles) {
  public SourceSet(List<SourceFile> files, List<String> unread) {
    this(files, unread, Map.of(), Set.of());
  }
}
