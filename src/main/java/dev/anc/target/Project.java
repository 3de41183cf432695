package dev.anc.target;

import dev.anc.target.manifest.Manifests;
import dev.anc.target.manifest.Member;
import dev.anc.target.walk.Checkout;
import dev.anc.target.walk.FileNames;
import dev.anc.target.walk.FileWalk;
import dev.anc.target.walk.Listing;
import dev.anc.target.walk.SmallFile;
import dev.anc.text.InputException;
import dev.anc.text.Internal;
import dev.anc.text.Lazy;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A project directory: its files, and what its manifests say. Each part is read on first use, by
 * any thread; nothing is started or written.
 */
public final class Project {
  private static final int MAX_SOURCE_FILES = 100_000;

  private final Path root;
  private final @Nullable String probed;
  private final int maxSourceFiles;
  private final Lazy<Listing> listing;
  private final Lazy<Manifests> manifests;
  private final Lazy<Programs> programs;
  private final Lazy<Roles> roles;
  private final Lazy<List<ProjectFile>> files;
  private final Lazy<Optional<String>> commit;

  public Project(Path root) {
    this(root, null, Map.of());
  }

  /** {@code probed} names the executable, where the user chose one. */
  Project(Path root, @Nullable String probed, Map<String, String> env) {
    this(root, probed, env, MAX_SOURCE_FILES);
  }

  Project(Path root, @Nullable String probed, Map<String, String> env, int maxSourceFiles) {
    Path absolute = root.toAbsolutePath().normalize();
    Lazy<Optional<Checkout>> checkout = new Lazy<>(() -> Checkout.around(real(absolute)));
    Lazy<Listing> walked =
        new Lazy<>(() -> FileWalk.of(real(absolute), checkout.get(), maxSourceFiles));
    Lazy<Manifests> read = new Lazy<>(() -> readManifests(absolute, walked.get(), env));
    this.root = absolute;
    this.probed = probed;
    this.maxSourceFiles = maxSourceFiles;
    this.listing = walked;
    this.manifests = read;
    this.programs =
        new Lazy<>(() -> new Programs(read.get(), String.valueOf(absolute.getFileName())));
    this.commit = new Lazy<>(() -> checkout.get().flatMap(Checkout::commit));
    this.roles = new Lazy<>(this::readRoles);
    this.files = new Lazy<>(this::listFiles);
  }

  /** Absolute. */
  public Path root() {
    return root;
  }

  /**
   * Sorted by path.
   *
   * @throws InputException if there are too many source files
   */
  public List<ProjectFile> files() {
    return files.get();
  }

  /**
   * The source files that manifests name as the start of a program, such as a {@code bin} entry.
   */
  public Set<String> entryFiles() {
    return fromMembers(
        member -> member.programs().stream().flatMap(each -> each.entries().stream()));
  }

  /**
   * The names of the declared dependencies, in lower case: for Maven and Gradle the artifacts, for
   * Go the module paths. Those that a manifest keeps for tests are not among them.
   */
  public Set<String> dependencies() {
    return fromMembers(member -> member.dependencies().stream());
  }

  /**
   * Whether a script with no extension is in a language that none of the programs is in. Its role
   * cannot say so, since only its first line tells the language.
   *
   * @param extension the usual one of its language, with no dot
   */
  public boolean isForeignScript(String path, String extension) {
    return !entryFiles().contains(path) && roles.get().isForeignScript(path + "." + extension);
  }

  /** The versions of a dependency that manifests pin. Only those of Go modules are known. */
  public Set<String> versionsOf(String dependency) {
    return fromMembers(member -> Stream.ofNullable(member.pinned().get(dependency)));
  }

  /** The main manifest, relative to the project. */
  public Optional<String> manifest() {
    return manifests.get().main().map(Member::manifest);
  }

  /** The package's name in the main manifest, or else the folder's. */
  public String name() {
    return manifests.get().main().map(Member::name).orElse(String.valueOf(root.getFileName()));
  }

  /** The version of the member whose executable is probed, or else that of the main manifest. */
  public Optional<String> version() {
    return Optional.ofNullable(probed)
        .flatMap(programs()::named)
        .or(programs()::obvious)
        .map(Programs.Declared::member)
        .or(manifests.get()::main)
        .map(Member::version)
        .or(this::versionInAFile);
  }

  private Optional<String> versionInAFile() {
    return Stream.of("VERSION", "VERSION.txt", "version.txt")
        .filter(listing.get().sizes()::containsKey)
        .flatMap(this::firstLine)
        .filter(line -> line.matches("v?\\d[\\w.+-]{0,60}"))
        .findFirst();
  }

  private Stream<String> firstLine(String path) {
    try {
      return SmallFile.read(root.resolve(path)).strip().lines().limit(1).map(String::strip);
    } catch (IOException unreadable) {
      return Stream.empty();
    }
  }

  /** The commit that is checked out; empty with no repository or no commit. */
  public Optional<String> commit() {
    return commit.get();
  }

  /** Manifests, ignore files and folders that could not be read, each as "path: cause". */
  public List<String> problems() {
    return Stream.concat(listing.get().problems().stream(), manifests.get().problems().stream())
        .sorted()
        .toList();
  }

  /** What each manifest says. */
  @Internal
  public List<Member> members() {
    return manifests.get().members();
  }

  /** The folders and source files that are not among {@link #files}, each with the reason. */
  @Internal
  public Map<String, String> skipped() {
    Map<String, String> skipped = new TreeMap<>(listing.get().skipped());
    fromMembers(member -> member.outputs().stream()).stream()
        .filter(folder -> Files.isDirectory(root.resolve(folder)))
        .forEach(folder -> skipped.putIfAbsent(folder + "/", "the build writes it"));
    return skipped;
  }

  Programs programs() {
    return programs.get();
  }

  private List<ProjectFile> listFiles() {
    if (!listing.get().complete()) {
      throw new InputException(
          InputException.Kind.TARGET,
          String.format(
              Locale.ROOT, "%s has more than %,d source files", root.getFileName(), maxSourceFiles),
          "Give the folder of one package, list what is not yours in .gitignore, or add --binary.");
    }
    Set<String> outputs = fromMembers(member -> member.outputs().stream());
    return listing.get().sizes().entrySet().stream()
        .filter(file -> !isWithinAny(file.getKey(), outputs))
        .map(file -> new ProjectFile(file.getKey(), roles.get().of(file.getKey()), file.getValue()))
        .toList();
  }

  private static boolean isWithinAny(String path, Set<String> folders) {
    return folders.contains(path)
        || (!path.isEmpty() && isWithinAny(FileNames.folder(path), folders));
  }

  private Roles readRoles() {
    boolean declaresBin =
        manifests.get().members().stream()
            .anyMatch(
                member ->
                    FileNames.name(member.manifest()).equals("package.json")
                        && !member.programs().isEmpty());
    return new Roles(listing.get().sizes().keySet(), entryFiles(), declaresBin);
  }

  private Set<String> fromMembers(Function<Member, Stream<String>> part) {
    return Collections.unmodifiableSet(
        new TreeSet<>(manifests.get().members().stream().flatMap(part).toList()));
  }

  private static Manifests readManifests(Path root, Listing listing, Map<String, String> env) {
    Roles byPath = new Roles(listing.sizes().keySet(), Set.of(), false);
    return Manifests.read(root, listing.sizes().navigableKeySet(), byPath::standingOf, env);
  }

  private static Path real(Path folder) {
    try {
      return folder.toRealPath();
    } catch (IOException namedByTheWalk) {
      return folder;
    }
  }
}
