package dev.anc.target.manifest;

import java.util.List;

/**
 * An executable that a manifest declares.
 *
 * @param entries the source files at which it starts, relative to the project
 * @param isDefault whether the manifest prefers it to its others
 */
public record DeclaredProgram(
    String name, List<String> entries, Artifact artifact, boolean isDefault) {
  DeclaredProgram(String name, List<String> entries, Artifact artifact) {
    this(name, entries, artifact, false);
  }
}
