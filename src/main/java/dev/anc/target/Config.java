package dev.anc.target;

import dev.anc.spec.Profile;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The contents of an {@code .anc.toml}.
 *
 * @param file where it was read from; null for {@link #NONE}
 * @param command as written, with paths relative to the file; empty if not set
 * @param waivers reasons by check id
 */
public record Config(
    @Nullable Path file,
    @Nullable String name,
    List<String> command,
    @Nullable Profile profile,
    List<String> conventions,
    Map<String, String> env,
    List<Scenario> scenarios,
    Map<String, String> waivers,
    Gate gate,
    @Nullable String badgeBaseUrl) {

  public static final String FILE_NAME = ".anc.toml";

  public static final Config NONE =
      new Config(
          null,
          null,
          List.of(),
          null,
          List.of(),
          Map.of(),
          List.of(),
          Map.of(),
          new Gate(null, null, null),
          null);

  /** The {@code [gate]} table. */
  public record Gate(
      @Nullable String failOn, @Nullable Integer minScore, @Nullable String baseline) {}

  /** The folder that the file's paths are relative to. */
  public Path folder() {
    return file == null
        ? Path.of("").toAbsolutePath()
        : file.toAbsolutePath().normalize().resolveSibling("");
  }
}
