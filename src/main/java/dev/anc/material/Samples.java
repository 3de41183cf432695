package dev.anc.material;

import dev.anc.target.Project;
import dev.anc.target.ProjectFile;
import dev.anc.target.walk.FileNames;
import dev.anc.text.Content;
import dev.anc.text.InputException;
import dev.anc.text.Lazy;
import dev.anc.text.Spread;
import dev.anc.text.Words;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.function.ToLongFunction;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The small files among a project's examples, fixtures and test data. What git ignores, links, and
 * files with keys are not among them.
 */
public final class Samples {
  private static final long MAX_BYTES = 2 << 20;

  /** A larger file is used only where there is no other of its kind. */
  private static final long SMALL = 128 << 10;

  private static final int MAX_FILES_OF_A_PROJECT = 60;
  private static final long MAX_BYTES_OF_A_PROJECT = 512 << 10;
  private static final int MAX_OFFERED = 3;
  private static final int MAX_FILES_OF_A_SET = 12;

  private static final Set<String> FOLDERS =
      Words.set(
          "example examples sample samples demo demos fixture fixtures testdata template templates");
  private static final Set<String> BAD =
      Words.set(
          "invalid bad broken error errors fail failing corrupt corrupted malformed empty wrong missing expected snapshots");
  private static final Set<String> GOOD =
      Words.set("example examples sample samples demo simple basic minimal valid");

  /** These tell nothing of what the tool reads. */
  private static final Set<String> NO_DATA =
      Words.set("md txt rst snap lock out golden stderr stdout sh");

  private static final List<String> MARKS = List.of("example", "sample", "dist", "template");
  private static final Pattern MARK =
      Pattern.compile(
          "[._-](?:%s)(?=$|\\.\\w+$)|^(?:example|sample)[._-](?=.+\\.)"
              .formatted(String.join("|", MARKS)));

  private final Path root;

  /** The likeliest to be valid first. */
  private final List<ProjectFile> files;

  private final Map<String, Map<String, Content>> typical = new ConcurrentHashMap<>();
  private final Lazy<List<String>> endings = new Lazy<>(this::findEndings);

  private Samples(Path root, List<ProjectFile> files) {
    this.root = root;
    this.files = files;
  }

  static Samples of(Optional<Project> project) {
    Map<String, List<String>> known = new HashMap<>();
    Function<ProjectFile, List<String>> folder =
        file -> known.computeIfAbsent(FileNames.folder(file.path()), Words::of);
    try {
      return new Samples(
          project.map(Project::root).orElse(Path.of("")),
          project.stream()
              .flatMap(each -> each.files().stream())
              .filter(file -> file.size() <= MAX_BYTES && isSample(file, folder.apply(file)))
              .map(file -> Map.entry(rank(file, folder.apply(file)), file))
              .sorted(Map.Entry.comparingByKey())
              .map(Map.Entry::getValue)
              .toList());
    } catch (InputException tooLarge) {
      // The reader of the documents has a note on that.
      return of(Optional.empty());
    }
  }

  private static boolean isSample(ProjectFile file, List<String> folder) {
    return file.role() == ProjectFile.Role.TEST
        || !withoutItsMark(file.path()).equals(file.path())
        || !Collections.disjoint(FOLDERS, folder);
  }

  /**
   * The path that a file such as {@code tool.conf.example} or {@code sample-tool.toml} is meant
   * for.
   */
  private static String withoutItsMark(String path) {
    String name = FileNames.name(path);
    if (MARKS.stream().noneMatch(name::contains)) {
      return path;
    }
    String meant = MARK.matcher(name).replaceFirst("");
    return meant.endsWith(".env") ? path : path.substring(0, path.length() - name.length()) + meant;
  }

  /** By what its path promises, and then by its size; a tiny file has little to work on. */
  private static long rank(ProjectFile file, List<String> folder) {
    List<String> words = new ArrayList<>(folder);
    words.addAll(Words.of(FileNames.name(file.path())));
    int promise = !Collections.disjoint(BAD, words) ? 2 : Collections.disjoint(GOOD, words) ? 1 : 0;
    return promise * 4L * MAX_BYTES + (file.size() < 40 ? MAX_BYTES : 0) + file.size();
  }

  /**
   * A few whose names end like this, such as {@code .csv}: the smallest, and then larger ones,
   * which hold more.
   */
  public List<Content> ending(String end) {
    List<ProjectFile> all = endingIn(end);
    return read(Stream.concat(Spread.of(all, 2 * MAX_OFFERED).stream(), all.stream()).distinct());
  }

  /** The same, of those whose path has the most of these words. None if no path has one. */
  public List<Content> about(List<String> words, String end) {
    ToLongFunction<ProjectFile> hits =
        file -> words.stream().filter(file.path().toLowerCase(Locale.ROOT)::contains).count();
    return read(
        endingIn(end).stream()
            .map(file -> Map.entry(hits.applyAsLong(file), file))
            .filter(each -> each.getKey() > 0)
            .sorted(Map.Entry.comparingByKey(Comparator.reverseOrder()))
            .map(Map.Entry::getValue));
  }

  private List<ProjectFile> endingIn(String end) {
    List<ProjectFile> all =
        files.stream().filter(file -> file.path().endsWith(end) && file.size() > 0).toList();
    List<ProjectFile> small = all.stream().filter(file -> file.size() <= SMALL).toList();
    return small.isEmpty() ? all.stream().limit(1).toList() : small;
  }

  /** The first few that lie at this path below some folder, or are marked as a model for it. */
  public List<Content> named(String path) {
    return read(
        Stream.concat(
                at(path), files.stream().filter(file -> isAt(withoutItsMark(file.path()), path)))
            .distinct());
  }

  private static boolean isAt(String file, String path) {
    return file.endsWith(path) && (file.equals(path) || file.endsWith("/" + path));
  }

  /** The endings of the data files, first those that the most folders have. */
  public List<String> endings() {
    return endings.get();
  }

  private List<String> findEndings() {
    return files.stream()
        .map(ProjectFile::path)
        .filter(
            path ->
                FileNames.name(path).lastIndexOf('.') > 0
                    && !FileNames.isSource(FileNames.name(path)))
        .collect(
            Collectors.groupingBy(
                MadeUpFiles::ending,
                TreeMap::new,
                Collectors.mapping(FileNames::folder, Collectors.toList())))
        .entrySet()
        .stream()
        .filter(each -> !NO_DATA.contains(each.getKey()))
        .sorted(
            Map.Entry.comparingByValue(
                Comparator.<List<String>>comparingInt(folders -> Set.copyOf(folders).size())
                    .thenComparingInt(List::size)
                    .reversed()))
        .map(Map.Entry::getKey)
        .toList();
  }

  /**
   * A few files that lie in one folder, by their names: with this ending, or else of the most
   * frequent kind.
   */
  public Map<String, Content> typical(String ending) {
    return typical.computeIfAbsent(ending, this::findTypical);
  }

  private Map<String, Content> findTypical(String wanted) {
    return Stream.concat(
            Stream.of(wanted).filter(ending -> !endingIn("." + ending).isEmpty()),
            endings().stream())
        .limit(1)
        .flatMap(ending -> ending("." + ending).stream().limit(1))
        .map(Content::origin)
        .findFirst()
        .map(this::around)
        .orElse(Map.of());
  }

  /**
   * The files of a small folder may refer to each other. Of a larger one, a few of this kind will
   * do.
   */
  private Map<String, Content> around(String first) {
    String home = FileNames.folder(first);
    Map<String, Content> whole = folder(home + "/", MAX_FILES_OF_A_SET);
    if (!whole.isEmpty()) {
      return whole;
    }
    Map<String, Content> copies = new TreeMap<>();
    endingIn("." + MadeUpFiles.ending(first)).stream()
        .filter(file -> FileNames.folder(file.path()).equals(home))
        .limit(MAX_OFFERED)
        .forEach(
            file ->
                SampleFile.read(root, file.path())
                    .ifPresent(content -> copies.put(FileNames.name(file.path()), content)));
    return copies;
  }

  /** The first few small folders that have a file at this path, each with all of its files. */
  public List<Map<String, Content>> projectsWith(String path) {
    return at(path)
        .map(marker -> marker.path().substring(0, marker.path().length() - path.length()))
        .limit(4L * MAX_OFFERED)
        .map(prefix -> folder(prefix, MAX_FILES_OF_A_PROJECT))
        .filter(project -> project.containsKey(path))
        .limit(MAX_OFFERED)
        .toList();
  }

  /** Empty if it is too large. */
  private Map<String, Content> folder(String prefix, int maxFiles) {
    List<ProjectFile> inside =
        files.stream().filter(file -> file.path().startsWith(prefix)).toList();
    Map<String, Content> copies = new TreeMap<>();
    if (inside.size() <= maxFiles
        && inside.stream().mapToLong(ProjectFile::size).sum() <= MAX_BYTES_OF_A_PROJECT) {
      inside.forEach(
          file ->
              SampleFile.read(root, file.path())
                  .ifPresent(
                      content -> copies.put(file.path().substring(prefix.length()), content)));
    }
    return copies;
  }

  private Stream<ProjectFile> at(String path) {
    String end = "/" + path;
    return files.stream().filter(file -> file.path().endsWith(end));
  }

  private List<Content> read(Stream<ProjectFile> some) {
    return some.limit(4L * MAX_OFFERED)
        .flatMap(file -> SampleFile.read(root, file.path()).stream())
        .limit(MAX_OFFERED)
        .toList();
  }
}
