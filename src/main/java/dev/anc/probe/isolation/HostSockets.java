package dev.anc.probe.isolation;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.anc.text.Lazy;
import java.io.IOException;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.time.Duration;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * The Unix sockets within a probe's view, to be covered for a tool that needs sockets of its own.
 * Finding them takes a walk over that whole view, so it is done only for such a tool.
 */
public final class HostSockets {
  private static final Duration PATIENCE = Duration.ofMinutes(2);
  private static final Set<Path> REPLACED =
      Set.of(Path.of("/proc"), Path.of("/sys"), Path.of("/dev"));

  /**
   * Installed software is most of a machine's files, and too much to walk on a cold disk. A socket
   * that is bound there is on the kernel's list all the same.
   */
  private static final Pattern SOFTWARE =
      Pattern.compile(
          "/usr/(?:local/)?(?:lib|lib64|share|include|src)|.*/(?:node_modules|toolchains|lib/python[\\d.]+)");

  private final View view;
  private final Lazy<Optional<Set<Path>>> walked = new Lazy<>(this::walk);

  public HostSockets(View view) {
    this.view = view;
  }

  /** All of them, with those bound since the walk; empty if the walk could not be finished. */
  public Optional<List<Path>> all() {
    return walked
        .get()
        .map(
            found ->
                Stream.concat(found.stream(), bound())
                    .filter(HostSockets::isSocket)
                    .map(View::real)
                    .filter(
                        path -> view.shows(path) && REPLACED.stream().noneMatch(path::startsWith))
                    .distinct()
                    .toList());
  }

  private static Stream<Path> bound() {
    try {
      return new String(Files.readAllBytes(Path.of("/proc/net/unix")), UTF_8)
          .lines()
          .filter(line -> line.contains(" /"))
          .map(line -> Path.of(line.substring(line.indexOf(" /") + 1)));
    } catch (IOException unknown) {
      return Stream.empty();
    }
  }

  private Optional<Set<Path>> walk() {
    Set<Path> found = new HashSet<>();
    long deadline = System.nanoTime() + PATIENCE.toNanos();
    try {
      Files.walkFileTree(
          Path.of("/"),
          new SimpleFileVisitor<>() {
            @Override
            public FileVisitResult preVisitDirectory(Path folder, BasicFileAttributes attributes)
                throws IOException {
              if (System.nanoTime() > deadline) {
                throw new IOException("too many files");
              }
              return REPLACED.contains(folder)
                      || SOFTWARE.matcher(folder.toString()).matches()
                      || !view.showsSomethingIn(folder)
                  ? FileVisitResult.SKIP_SUBTREE
                  : FileVisitResult.CONTINUE;
            }

            @Override
            public FileVisitResult visitFile(Path file, BasicFileAttributes attributes) {
              if (attributes.isOther()) {
                found.add(file);
              }
              return FileVisitResult.CONTINUE;
            }

            @Override
            public FileVisitResult visitFileFailed(Path file, IOException unreadable) {
              return FileVisitResult.CONTINUE;
            }
          });
      return Optional.of(found);
    } catch (IOException unfinished) {
      return Optional.empty();
    }
  }

  private static boolean isSocket(Path path) {
    try {
      return ((int) Files.getAttribute(path, "unix:mode") & 0xf000) == 0xc000;
    } catch (IOException gone) {
      return false;
    }
  }
}
