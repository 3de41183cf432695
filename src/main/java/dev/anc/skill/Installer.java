package dev.anc.skill;

import dev.anc.skill.Outcome.Failure;
import dev.anc.skill.Outcome.Reason;
import dev.anc.text.InputException;
import dev.anc.text.Internal;
import dev.anc.text.Printable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Installs and updates bundles under one home. Each source is fetched once for all hosts. */
public final class Installer {
  /** How to go about it. The timeout bounds each clone. */
  public record Options(boolean dryRun, boolean force, Duration timeout) {}

  private static final Path NO_HOME = Path.of("~");

  private final Path home;
  private final HostFolders folders;
  private final Options options;
  private final Map<String, Bundle> fetched = new HashMap<>();
  private final Map<String, InputException> unfetchable = new HashMap<>();

  /** The home is the value of HOME, or empty text. */
  public Installer(String home, Options options) {
    this(Map.of("HOME", home), options);
  }

  /** With HOME and the variables that move a host's folder. */
  @Internal
  public Installer(Map<String, String> env, Options options) {
    String given = env.getOrDefault("HOME", "");
    this.home = given.isBlank() ? NO_HOME : Path.of(given).toAbsolutePath().normalize();
    this.folders = new HostFolders(home, env);
    this.options = options;
  }

  /** The hosts whose own folder exists. With no home it is all, and each will report that. */
  public List<Host> presentHosts() {
    return hosts(folders::isPresent);
  }

  /** Those of them that need a copy of their own, since some read another's folder. */
  @Internal
  public List<Host> hostsToServe() {
    return hosts(folders.covering(installedHosts())::contains);
  }

  /** The hosts that anc has installed into. With no home it is all, and each will report that. */
  public List<Host> installedHosts() {
    return hosts(host -> receipt(host).isPresent());
  }

  public Outcome install(Host host, Source source) {
    if (home.equals(NO_HOME)) {
      return failed(
          host,
          source,
          Reason.HOME_NOT_SET,
          new InputException(
              InputException.Kind.ENVIRONMENT, "HOME is not set", "Set HOME to your home folder."));
    }
    try {
      return put(host, source);
    } catch (IOException e) {
      return unwritable(host, source, InputException.reason(e));
    } catch (InvalidPathException e) {
      return unwritable(host, source, "a file's name does not fit the locale's encoding");
    }
  }

  /** Installs again from the recorded source. */
  public Outcome update(Host host) {
    if (home.equals(NO_HOME)) {
      return install(host, Source.BUILT_IN);
    }
    Optional<Receipt> receipt = receipt(host);
    if (receipt.isEmpty()) {
      return failed(
          host,
          Source.BUILT_IN,
          Reason.NOT_INSTALLED,
          fileError(
              "anc has no record of a skill in " + folders.destination(host),
              "Run 'anc skill install " + host.key() + "'."));
    }
    return install(host, Source.recorded(receipt.get().source()));
  }

  private Outcome put(Host host, Source source) throws IOException {
    Path destination = folders.destination(host);
    Swap swap = new Swap(destination);
    if (!options.dryRun()) {
      swap.recover();
    }
    DestinationStatus found = DestinationStatus.of(swap.current());
    if (found == DestinationStatus.FILE && !options.force()) {
      return failed(
          host,
          source,
          Reason.DESTINATION_IS_FILE,
          fileError(
              destination + " is a file or a link, not a folder",
              "Move it away, or add --force to replace it."));
    }
    if (found == DestinationStatus.NON_EMPTY_DIR && receipt(host).isEmpty() && !options.force()) {
      return inTheWay(host, source, destination + " holds files that anc did not write");
    }
    Bundle bundle;
    try {
      bundle = bundle(source);
    } catch (InputException e) {
      return failed(host, source, Reason.GIT_CLONE_FAILED, e);
    }
    Plan plan = new Plan(swap.current(), bundle);
    if (!plan.conflicts().isEmpty() && !options.force()) {
      String names = Printable.cut(String.join(", ", plan.conflicts()), 200);
      return inTheWay(host, source, destination + " holds edited or added files: " + names);
    }
    if (!plan.isUpToDate()) {
      requireWritableParent(destination);
      if (!options.dryRun()) {
        swap.replace(plan::stage);
      }
    }
    return new Outcome(host, source, destination, found, !plan.isUpToDate(), null);
  }

  private Bundle bundle(Source source) {
    String key = source.toString();
    InputException known = unfetchable.get(key);
    if (known != null) {
      throw known;
    }
    try {
      return fetched.computeIfAbsent(
          key,
          unused ->
              source.isBuiltIn()
                  ? Bundle.builtIn()
                  : new GitBundle(source, options.timeout()).fetch());
    } catch (InputException e) {
      unfetchable.put(key, e);
      throw e;
    }
  }

  /** Lets a dry run foresee the common failures of a write. */
  private static void requireWritableParent(Path destination) throws IOException {
    Path parent = destination.getParent();
    while (parent != null && !Swap.exists(parent)) {
      parent = parent.getParent();
    }
    if (parent != null && !(Files.isDirectory(parent) && Files.isWritable(parent))) {
      throw new IOException("it is not within a writable folder");
    }
  }

  private List<Host> hosts(Predicate<Host> test) {
    return Stream.of(Host.values())
        .filter(host -> home.equals(NO_HOME) || test.test(host))
        .toList();
  }

  private Optional<Receipt> receipt(Host host) {
    return Receipt.in(new Swap(folders.destination(host)).current());
  }

  private Outcome inTheWay(Host host, Source source, String message) {
    return failed(
        host,
        source,
        Reason.DESTINATION_NOT_EMPTY,
        fileError(message, "Move them away, or add --force to replace those in the bundle's way."));
  }

  private Outcome unwritable(Host host, Source source, String why) {
    return failed(
        host,
        source,
        Reason.WRITE_FAILED,
        fileError(
            "cannot write " + folders.destination(host) + ": " + why,
            "Check that the folders above it are writable and have room, then try again."));
  }

  private Outcome failed(Host host, Source source, Reason reason, InputException error) {
    Path destination = folders.destination(host);
    DestinationStatus found =
        home.equals(NO_HOME)
            ? DestinationStatus.ABSENT
            : DestinationStatus.of(new Swap(destination).current());
    return new Outcome(host, source, destination, found, false, new Failure(reason, error));
  }

  private static InputException fileError(String message, String hint) {
    return new InputException(InputException.Kind.FILE, message, hint);
  }
}
