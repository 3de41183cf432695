package dev.anc.source;

import java.util.List;

/**
 * The source of a project.
 *
 * @param unread files that were left out, each as "path (cause)"
 */
public record SourceSet(List<SourceFile> files, List<String> unread) {}
