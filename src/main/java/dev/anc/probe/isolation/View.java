package dev.anc.probe.isolation;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;

import dev.anc.text.Parts;
import dev.anc.text.Printable;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The host's files as a sandboxed probe sees them: all read-only, but the homes and the temporary
 * folders are empty except for what the tool needs, and files that hold secrets are blank.
 */
public final class View {
  /** Each probe gets empty ones, in which it may write. */
  public static final List<String> TEMPORARY = List.of("/tmp", "/run", "/var/tmp");

  private static final Pattern PATH = Pattern.compile("(?<![\\w.~-])/[^\\s'\"`:,;()\\[\\]]+");

  private enum Layer {
    TEMPORARY,
    HIDDEN,
    SHOWN,
    BLANK
  }

  /** In this order a folder comes before all that is in it, as mounts must. */
  private final SortedMap<Path, Layer> layers = new TreeMap<>();

  private final List<Path> homes;
  private final Set<Path> own = new LinkedHashSet<>();

  /** The first home is the user's own. */
  public View(List<Path> homes) {
    this.homes = homes.stream().map(View::real).filter(View::canBeHidden).distinct().toList();
    Stream.concat(this.homes.stream(), Stream.of(real(Path.of("/home")), real(Path.of("/root"))))
        .filter(View::canBeHidden)
        .forEach(home -> layers.put(home, Layer.HIDDEN));
    TEMPORARY.stream()
        .map(Path::of)
        .filter(folder -> Files.isDirectory(folder, NOFOLLOW_LINKS))
        .forEach(folder -> layers.put(folder, Layer.TEMPORARY));
  }

  /** The home of a system account may be the root or a folder of programs. */
  private static boolean canBeHidden(Path home) {
    return Files.isDirectory(home) && !home.toString().matches("/(?:s?bin|usr|usr/s?bin|dev|etc)?");
  }

  /** Whether the folder is a home or a temporary folder, or lies above one. */
  boolean isShared(Path folder) {
    return folder.getNameCount() == 0
        || Path.of("/home").equals(folder.getParent())
        || homes.stream().anyMatch(home -> home.startsWith(folder))
        || layers.get(folder) == Layer.HIDDEN
        || TEMPORARY.contains(folder.toString());
  }

  /**
   * Shows a file or folder. In a temporary folder the whole entry directly below that folder is
   * shown, since what is unpacked there seldom stands alone.
   */
  public void show(Path path) {
    for (Path spelling : List.of(path.toAbsolutePath().normalize(), real(path))) {
      Path cover = coverOf(spelling);
      Layer layer = cover == null ? Layer.SHOWN : layers.get(cover);
      if (cover == null || !Files.exists(spelling)) {
        continue;
      }
      if (layer == Layer.HIDDEN) {
        layers.put(spelling, Layer.SHOWN);
      } else if (layer == Layer.TEMPORARY && !spelling.equals(cover)) {
        layers.putIfAbsent(cover.resolve(spelling.getName(cover.getNameCount())), Layer.SHOWN);
      }
    }
  }

  /** Makes a file or folder appear empty. Call it after all that is to be shown. */
  public void blank(Path path) {
    if (Files.exists(path) && shows(real(path))) {
      layers.put(real(path), Files.isDirectory(path) ? Layer.HIDDEN : Layer.BLANK);
    }
  }

  /** Notes a file or folder as the tool's own, unlike the system and the runtimes. */
  public void markAsOwn(Path path) {
    own.add(real(path));
  }

  /** What was marked so, and all that is shown in a temporary folder. */
  public List<Path> ownPlaces() {
    Stream<Path> temporary =
        layers.keySet().stream()
            .filter(path -> layers.get(path) == Layer.SHOWN)
            .filter(path -> TEMPORARY.stream().anyMatch(path::startsWith));
    return Stream.concat(own.stream(), temporary).distinct().toList();
  }

  public List<Path> homes() {
    return homes;
  }

  public boolean shows(Path path) {
    Path cover = coverOf(path);
    return cover == null || layers.get(cover) == Layer.SHOWN;
  }

  boolean showsSomethingIn(Path folder) {
    return shows(folder)
        || layers.entrySet().stream()
            .anyMatch(each -> each.getValue() == Layer.SHOWN && each.getKey().startsWith(folder));
  }

  /** The first path in this text that is on the host and out of view, with ~ for the home. */
  public Optional<String> hiddenPathIn(String text) {
    return PATH.matcher(Printable.line(Printable.cut(text, 4000)))
        .results()
        .map(found -> new File(Parts.withoutSuffix(found.group(), ".")))
        .filter(File::exists)
        .map(file -> real(file.toPath()))
        .filter(path -> !showsSomethingIn(path) && !isShared(path))
        .findFirst()
        .map(
            path ->
                !homes.isEmpty() && path.startsWith(homes.get(0))
                    ? "~/" + homes.get(0).relativize(path)
                    : path.toString());
  }

  /** Bubblewrap's options for this view. Blank files are copies of {@code emptyFile}. */
  public List<String> mounts(Path emptyFile) {
    List<String> words = new ArrayList<>();
    List<String> last = new ArrayList<>();
    layers.forEach(
        (path, layer) -> {
          String place = path.toString();
          boolean aroundIsShown = shows(path.resolveSibling(""));
          if (layer == Layer.BLANK) {
            words.addAll(List.of("--ro-bind", emptyFile.toString(), place));
          } else if (layer == Layer.SHOWN && !aroundIsShown) {
            words.addAll(List.of("--ro-bind-try", place, place));
          } else if (layer == Layer.TEMPORARY) {
            words.addAll(List.of("--tmpfs", place));
          } else if (layer == Layer.HIDDEN && aroundIsShown) {
            words.addAll(List.of("--tmpfs", place));
            last.addAll(List.of("--remount-ro", place));
          }
        });
    words.addAll(last);
    return words;
  }

  /**
   * Landlock's grants for this view. It can only allow, so a folder with something hidden in it is
   * granted entry by entry. Devices are left out.
   */
  public Map<Path, Landlock.Access> grants() {
    Map<Path, Landlock.Access> grants = new HashMap<>();
    grant(Path.of("/"), grants);
    layers.forEach(
        (path, layer) -> {
          if (layer == Layer.SHOWN && path.equals(real(path))) {
            grant(path, grants);
          }
        });
    return grants;
  }

  private void grant(Path path, Map<Path, Landlock.Access> grants) {
    if (!shows(path) || Files.isSymbolicLink(path) || path.startsWith("/dev")) {
      return;
    }
    boolean isWhole =
        path.getNameCount() > 0
            && layers.entrySet().stream()
                .noneMatch(
                    each -> each.getValue() != Layer.SHOWN && each.getKey().startsWith(path));
    if (isWhole) {
      grants.put(path, Landlock.Access.READ);
      return;
    }
    if (!isShared(path)
        && TEMPORARY.stream().noneMatch(folder -> Path.of(folder).startsWith(path))) {
      grants.put(path, Landlock.Access.LIST);
    }
    for (String name : Objects.requireNonNullElse(path.toFile().list(), new String[0])) {
      grant(new File(path.toFile(), name).toPath(), grants);
    }
  }

  /** The path itself or the nearest folder above it that has a layer. */
  private @Nullable Path coverOf(Path path) {
    Path cover = path;
    while (cover != null && !layers.containsKey(cover)) {
      cover = cover.getParent();
    }
    return cover;
  }

  /** With all links resolved, as far as it exists. */
  public static Path real(Path path) {
    try {
      return path.toFile().getCanonicalFile().toPath();
    } catch (IOException unreadable) {
      return path.toAbsolutePath().normalize();
    }
  }
}
