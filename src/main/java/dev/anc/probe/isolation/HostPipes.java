package dev.anc.probe.isolation;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;

import java.io.File;
import java.io.IOException;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;

/**
 * The named pipes within a probe's view, to be covered: a read-only mount does not keep anyone from
 * writing to one. A walk over the whole view would take seconds of every run. So they are looked
 * for in the tool's own folders, and among the files that some process has open.
 */
public final class HostPipes {
  private static final int MAX_ENTRIES = 50_000;

  /** Each takes three of the 9,000 arguments that bubblewrap accepts. */
  private static final int MAX_PIPES = 1000;

  private static final Set<String> LIBRARIES = Set.of("node_modules", "site-packages");
  private static final int KIND = 0xf000;
  private static final int FOLDER = 0x4000;
  private static final int PIPE = 0x1000;

  private final View view;
  private final Set<Path> found = new LinkedHashSet<>();

  public HostPipes(View view) {
    this.view = view;
    addOpenOnes();
    addThoseIn(view.ownPlaces());
  }

  /** Those that are still there. */
  public List<Path> all() {
    return found.stream().filter(path -> kind(path) == PIPE).limit(MAX_PIPES).toList();
  }

  /**
   * Whether this is bubblewrap's complaint about one that went while the sandbox was being made.
   */
  public boolean oneWentAway(String output) {
    return output.startsWith("bwrap: ")
        && found.stream().anyMatch(path -> output.contains(path.toString()));
  }

  private void addOpenOnes() {
    for (String pid : names("/proc")) {
      if (Character.isDigit(pid.charAt(0))) {
        for (String descriptor : names("/proc/" + pid + "/fd")) {
          addOpenOne(Path.of("/proc", pid, "fd", descriptor));
        }
      }
    }
  }

  private void addOpenOne(Path descriptor) {
    try {
      Path file = Files.readSymbolicLink(descriptor);
      if (file.isAbsolute() && isInView(file) && kind(file) == PIPE) {
        add(file);
      }
    } catch (IOException ignored) {
      // It has been closed.
    }
  }

  /** The shallow entries first. */
  private void addThoseIn(List<Path> places) {
    Deque<Path> open = new ArrayDeque<>(places);
    Set<Path> seen = new HashSet<>(places);
    while (!open.isEmpty()) {
      Path path = open.removeFirst();
      int kind = kind(path);
      if (kind == PIPE) {
        add(path);
      } else if (kind == FOLDER && seen.size() < MAX_ENTRIES && isInView(path)) {
        try (DirectoryStream<Path> entries = Files.newDirectoryStream(path)) {
          for (Path entry : entries) {
            if (!LIBRARIES.contains(String.valueOf(entry.getFileName())) && seen.add(entry)) {
              open.addLast(entry);
            }
          }
        } catch (IOException | DirectoryIteratorException ignored) {
          // A probe cannot list it either.
        }
      }
    }
  }

  private void add(Path pipe) {
    try {
      // A name that is no text in this locale cannot be given to bubblewrap.
      Path spelled = View.real(Path.of(pipe.toString()));
      if (isInView(spelled)) {
        found.add(spelled);
      }
    } catch (InvalidPathException ignored) {
      // The same.
    }
  }

  private boolean isInView(Path path) {
    return view.shows(path) && Stream.of("/proc", "/sys", "/dev").noneMatch(path::startsWith);
  }

  private static String[] names(String folder) {
    return Objects.requireNonNullElse(new File(folder).list(), new String[0]);
  }

  private static int kind(Path path) {
    try {
      // The mode takes longer to read, and few files need it.
      BasicFileAttributes basic =
          Files.readAttributes(path, BasicFileAttributes.class, NOFOLLOW_LINKS);
      if (!basic.isOther()) {
        return basic.isDirectory() ? FOLDER : 0;
      }
      return (int) Files.getAttribute(path, "unix:mode", NOFOLLOW_LINKS) & KIND;
    } catch (IOException gone) {
      return 0;
    }
  }
}
