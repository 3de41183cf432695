package dev.anc.skill;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** What a bundle would do to the files that are in a destination. */
final class Plan {
  private final Path folder;
  private final Bundle bundle;
  private final Receipt wanted;
  private final List<String> conflicts = new ArrayList<>();
  private final List<String> kept = new ArrayList<>();
  private final boolean upToDate;

  Plan(Path folder, Bundle bundle) throws IOException {
    this.folder = folder;
    this.bundle = bundle;
    this.wanted = bundle.receipt();
    Optional<Receipt> recorded = Receipt.in(folder);
    Map<String, String> own = recorded.map(Receipt::hashes).orElse(Map.of());
    int intact = 0;
    for (String path : leaves(folder)) {
      if (matches(path, wanted.hashes())) {
        intact++;
      } else if (!path.equals(Receipt.FILE_NAME) && !matches(path, own)) {
        classifyUsersFile(path);
      }
    }
    upToDate = recorded.equals(Optional.of(wanted)) && intact == wanted.hashes().size();
  }

  /** The files in the bundle's way that anc did not write, or that were edited since. */
  List<String> conflicts() {
    return List.copyOf(conflicts);
  }

  boolean isUpToDate() {
    return upToDate;
  }

  /** Writes the bundle, and carries over the user's files that are not in its way. */
  void stage(Path staged) throws IOException {
    for (Map.Entry<String, Bundle.Content> file : bundle.files().entrySet()) {
      file.getValue().writeTo(place(staged, file.getKey()));
    }
    wanted.writeInto(staged);
    for (String path : kept) {
      Files.copy(
          folder.resolve(path),
          place(staged, path),
          LinkOption.NOFOLLOW_LINKS,
          StandardCopyOption.COPY_ATTRIBUTES);
    }
  }

  private void classifyUsersFile(String path) {
    boolean inTheWay =
        bundle.files().keySet().stream()
            .anyMatch(
                file ->
                    file.equals(path)
                        || file.startsWith(path + "/")
                        || path.startsWith(file + "/"));
    if (!inTheWay) {
      kept.add(path);
    } else if (DestinationStatus.of(folder.resolve(path)) != DestinationStatus.EMPTY_DIR) {
      conflicts.add(path);
    }
  }

  private boolean matches(String path, Map<String, String> hashes) throws IOException {
    Path file = folder.resolve(path);
    return hashes.containsKey(path)
        && Files.isRegularFile(file, LinkOption.NOFOLLOW_LINKS)
        && Bundle.hash(Files.readAllBytes(file)).equals(hashes.get(path));
  }

  private static Path place(Path staged, String path) throws IOException {
    Path file = staged.resolve(path).normalize();
    if (!file.startsWith(staged)) {
      throw new IOException("the path " + path + " leaves the bundle");
    }
    Files.createDirectories(file.resolveSibling(""));
    return file;
  }

  /** Files, links and empty folders. */
  private static List<String> leaves(Path folder) throws IOException {
    if (DestinationStatus.of(folder) != DestinationStatus.NON_EMPTY_DIR) {
      return List.of();
    }
    try (Stream<Path> paths = Files.walk(folder)) {
      return paths
          .filter(path -> DestinationStatus.of(path) != DestinationStatus.NON_EMPTY_DIR)
          .map(path -> folder.relativize(path).toString())
          .sorted()
          .toList();
    } catch (UncheckedIOException e) {
      throw new IOException(e.getMessage(), e);
    }
  }
}
