package dev.anc.target;

import dev.anc.text.Internal;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * What a config says of the service whose client the tool is.
 *
 * @param openApi files and folders; empty if the project is to be searched for them
 * @param recordings likewise
 * @param mock the command that starts the user's own server; empty if there is none
 */
@Internal
public record Server(
    List<Route> routes,
    Optional<List<Named>> openApi,
    Optional<List<Named>> recordings,
    List<String> mock) {
  public static final Server NONE =
      new Server(List.of(), Optional.empty(), Optional.empty(), List.of());

  /**
   * One {@code [[route]]}.
   *
   * @param method in capitals; null for any
   * @param headers by lower-case name
   * @param line where it starts in the config
   */
  public record Route(
      @Nullable String method,
      String path,
      int status,
      Map<String, String> headers,
      String body,
      @Nullable Named bodyFile,
      int line) {}

  /**
   * A path that the config names.
   *
   * @param written as it stands there
   * @param line where it does
   */
  public record Named(String written, Path path, int line) {}
}
