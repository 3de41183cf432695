package dev.anc.target.manifest;

import dev.anc.target.walk.FileNames;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * What one manifest says. Paths are relative to the project.
 *
 * @param dependencies what the product needs, in lower case
 * @param modules globs for the folders of its workspace's members; one that starts with "!"
 *     excludes
 * @param outputs folders that its build writes source files to
 * @param pinned the version of each dependency, where the manifest fixes it
 */
public record Member(
    String manifest,
    @Nullable String name,
    @Nullable String version,
    Set<String> dependencies,
    List<DeclaredProgram> programs,
    List<String> modules,
    List<String> outputs,
    Map<String, String> pinned) {
  Member(
      String manifest,
      @Nullable String name,
      @Nullable String version,
      Set<String> dependencies,
      List<DeclaredProgram> programs,
      List<String> modules,
      List<String> outputs) {
    this(manifest, name, version, dependencies, programs, modules, outputs, Map.of());
  }

  public String folder() {
    return FileNames.folder(manifest);
  }

  /** Whether its workspace lists a folder of the project. */
  boolean lists(String other) {
    String own = folder();
    return FileNames.isWithin(other, own)
        && !other.equals(own)
        && Globs.select(modules, other.substring(FileNames.join(own, "").length()));
  }
}
