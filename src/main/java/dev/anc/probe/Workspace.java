package dev.anc.probe;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.anc.probe.service.Records;
import dev.anc.text.Content;
import dev.anc.text.Folders;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.BasicFileAttributes;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import java.util.zip.CRC32C;
import java.util.zip.CheckedInputStream;
import org.jspecify.annotations.Nullable;

/** The folder of one probe, and what changes in it. */
final class Workspace implements AutoCloseable {
  /** Some tools refuse to start if one of these variables names a folder that is not there. */
  static final Map<String, String> IN_THE_HOME =
      Map.of(
          "XDG_CONFIG_HOME",
          ".config",
          "XDG_CACHE_HOME",
          ".cache",
          "XDG_DATA_HOME",
          ".local/share",
          "XDG_STATE_HOME",
          ".local/state");

  /** The file in which the stubs and the {@link Watcher} leave their notes. */
  static final String LOG = "stub-calls";

  private static final int MAX_ENTRIES = 20_000;
  private static final int MAX_DEPTH = 40;
  private static final long MAX_HASHED = 16 << 20;

  private record Entry(FileChange.Area area, String path) {}

  private final Path folder;
  private Map<Entry, String> before = Map.of();
  private Modes lifted = Modes.NONE;
  private Records records = Records.NONE;
  private boolean kept;

  Workspace(Path folder) {
    this.folder = folder;
  }

  void create(Probe probe) throws IOException {
    Files.createDirectory(folder);
    for (FileChange.Area area : FileChange.Area.values()) {
      Files.createDirectory(of(area));
    }
    Surroundings given = probe.surroundings();
    if (given.start() != null) {
      Workspace earlier = new Workspace(given.start().folder());
      Folders.duplicate(earlier.of(FileChange.Area.WORK), of(FileChange.Area.WORK));
      Folders.duplicate(earlier.of(FileChange.Area.HOME), of(FileChange.Area.HOME));
      lifted = given.start().modes();
      records = given.start().records();
    } else {
      copy(probe.files(), FileChange.Area.WORK);
      copy(given.home(), FileChange.Area.HOME);
      for (String path : IN_THE_HOME.values()) {
        put("~/" + path + "/", Content.of(""));
      }
    }
    for (Map.Entry<String, Content> file : new TreeMap<>(given.files()).entrySet()) {
      put(file.getKey(), file.getValue());
    }
    before = snapshot();
  }

  /** Gives the files the modes that a tool left them with. Call it before each start. */
  void restoreModes() throws IOException {
    lifted.restore(folder);
    lifted = Modes.NONE;
  }

  private void copy(@Nullable Path files, FileChange.Area area) throws IOException {
    if (files != null) {
      Folders.copyInto(files, of(area));
    }
  }

  /** The name may come from a tool's output, and a tool may have left links that lead outside. */
  private void put(String name, Content content) throws IOException {
    boolean isInHome = name.startsWith("~/");
    Path work = of(isInHome ? FileChange.Area.HOME : FileChange.Area.WORK);
    Path file = work.resolve(isInHome ? name.substring(2) : name).normalize();
    if (!file.startsWith(work) || Files.exists(file, LinkOption.NOFOLLOW_LINKS)) {
      return;
    }
    for (Path above = file.resolveSibling("");
        !above.equals(work);
        above = above.resolveSibling("")) {
      if (Files.exists(above, LinkOption.NOFOLLOW_LINKS)
          && !Files.isDirectory(above, LinkOption.NOFOLLOW_LINKS)) {
        return;
      }
    }
    if (name.endsWith("/")) {
      Files.createDirectories(file);
    } else {
      Files.createDirectories(file.resolveSibling(""));
      Files.write(file, content.bytes(), StandardOpenOption.CREATE_NEW);
    }
  }

  /** Why the folder, as {@link #changes} found it, cannot be copied for later probes. */
  Optional<String> obstacleToKeeping(Allowance allowance) {
    if (!Stream.of(FileChange.Area.values())
        .allMatch(area -> Files.isDirectory(of(area), LinkOption.NOFOLLOW_LINKS))) {
      return Optional.of("it removed or replaced its working directory, its home or its TMPDIR");
    }
    return lifted.reachedAll()
        ? allowance.refusal(folder)
        : Optional.of("some of its files are nested too deeply for anc to copy them");
  }

  /** Keeps the folder past {@link #close}. */
  Snapshot keep() {
    kept = true;
    return new Snapshot(folder, lifted, records);
  }

  /** What the probe's server remembers. */
  Records records() {
    return records;
  }

  /** Tells whether they differ from those before. */
  boolean remember(Records now) {
    boolean changed = !now.equals(records);
    records = now;
    return changed;
  }

  Path folder() {
    return folder;
  }

  Path of(FileChange.Area area) {
    return folder.resolve(area.name().toLowerCase(Locale.ROOT));
  }

  /** What has changed since the last call, or since the start. It lifts the {@link Modes}. */
  List<FileChange> changes() throws IOException {
    lifted = Modes.lift(folder);
    Map<Entry, String> after = snapshot();
    List<FileChange> changes = new ArrayList<>();
    after.forEach(
        (entry, state) -> {
          String old = before.get(entry);
          if (!state.equals(old)) {
            changes.add(
                new FileChange(
                    entry.area(),
                    entry.path(),
                    old == null ? FileChange.Kind.CREATED : FileChange.Kind.CHANGED));
          }
        });
    before.keySet().stream()
        .filter(entry -> !after.containsKey(entry))
        .forEach(
            entry ->
                changes.add(new FileChange(entry.area(), entry.path(), FileChange.Kind.REMOVED)));
    before = after;
    changes.sort(Comparator.comparing(FileChange::area).thenComparing(FileChange::path));
    return List.copyOf(changes);
  }

  /** Of the names and contents of those of these changes that are in the working directory. */
  int checksum(List<FileChange> changes) {
    return changes.stream()
        .filter(change -> change.area() == FileChange.Area.WORK)
        .map(change -> change.path() + " " + before.get(new Entry(change.area(), change.path())))
        .toList()
        .hashCode();
  }

  /** Whether a file that was written holds nothing, or only an empty JSON object or list. */
  boolean isHollow(FileChange change) {
    try {
      Path file = of(change.area()).resolve(change.path());
      return change.kind() != FileChange.Kind.REMOVED
          && Files.isRegularFile(file, LinkOption.NOFOLLOW_LINKS)
          && Files.size(file) < 5
          && Set.of("", "{}", "[]").contains(Files.readString(file).strip());
    } catch (IOException | InvalidPathException unreadable) {
      return false;
    }
  }

  /** What was noted since the last call. */
  String takeLog() throws IOException {
    Path log = folder.resolve(LOG);
    if (!Files.isRegularFile(log, LinkOption.NOFOLLOW_LINKS)) {
      return "";
    }
    try (InputStream in = Files.newInputStream(log, StandardOpenOption.DELETE_ON_CLOSE)) {
      return new String(in.readNBytes(1 << 16), UTF_8);
    }
  }

  private Map<Entry, String> snapshot() throws IOException {
    Map<Entry, String> states = new HashMap<>();
    for (FileChange.Area area : FileChange.Area.values()) {
      Path top = of(area);
      String[] names = top.toFile().list();
      if (names != null && names.length == 0 && !Files.isSymbolicLink(top)) {
        continue;
      }
      Files.walkFileTree(
          top,
          Set.of(),
          MAX_DEPTH,
          new SimpleFileVisitor<>() {
            @Override
            public FileVisitResult preVisitDirectory(Path path, BasicFileAttributes attributes) {
              return path.equals(top)
                  ? FileVisitResult.CONTINUE
                  : add(top.relativize(path) + "/", "folder" + liftedFrom(path));
            }

            @Override
            public FileVisitResult visitFile(Path path, BasicFileAttributes attributes) {
              return add(
                  top.relativize(path).toString(), state(path, attributes) + liftedFrom(path));
            }

            @Override
            public FileVisitResult visitFileFailed(Path path, IOException failure) {
              return add(top.relativize(path).toString(), "unreadable");
            }

            private FileVisitResult add(String path, String state) {
              states.put(new Entry(area, path), state);
              return states.size() < MAX_ENTRIES
                  ? FileVisitResult.CONTINUE
                  : FileVisitResult.TERMINATE;
            }
          });
    }
    return states;
  }

  private String liftedFrom(Path path) {
    return " " + lifted.of(folder.relativize(path));
  }

  /** Contents and permissions, not times: writing the same bytes again is no change. */
  private static String state(Path file, BasicFileAttributes attributes) {
    try {
      if (attributes.isSymbolicLink()) {
        return "link " + Files.readSymbolicLink(file);
      }
      if (!attributes.isRegularFile()) {
        return "special";
      }
      if (attributes.size() > MAX_HASHED) {
        return attributes.size() + " " + attributes.lastModifiedTime();
      }
      try (CheckedInputStream in =
          new CheckedInputStream(Files.newInputStream(file), new CRC32C())) {
        in.transferTo(OutputStream.nullOutputStream());
        return attributes.size()
            + " "
            + in.getChecksum().getValue()
            + " "
            + PosixFilePermissions.toString(Files.getPosixFilePermissions(file));
      }
    } catch (IOException e) {
      return "unreadable";
    }
  }

  /** Takes back {@link #keep}. */
  void discard() {
    kept = false;
  }

  @Override
  public void close() {
    if (!kept) {
      Folders.remove(folder);
    }
  }
}
