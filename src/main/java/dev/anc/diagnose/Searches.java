package dev.anc.diagnose;

import dev.anc.probe.FileChange;
import dev.anc.probe.LookUp;
import dev.anc.text.Words;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** What the failed look-ups of a traced run tell, in any language. */
final class Searches {
  private static final String REPOSITORY = ".git";

  /** A program that the output does not name is a cause only among this many last look-ups. */
  private static final int LAST = 2;

  /** Folders and files of runtimes, libraries and version managers, without a leading dot. */
  private static final Set<String> OF_A_RUNTIME =
      setOf(
          "__pycache__ site-packages dist-packages pyvenv.cfg pybuilddir.txt python-version node_modules node_libraries node-version nvmrc tool-versions ruby-version"
              + " pyenv rbenv nodenv jenv asdf nvm volta sdkman rustup mise gem hotspotrc hotspot_compiler java accessibility.properties glibc-hwcaps"
              + " locale locales lc_messages terminfo termcap inputrc editrc fonts fontconfig zoneinfo certs pki openssl.cnf"
              + " gitconfig gitattributes gitmodules mailmap netrc _netrc cache caches log logs tmp temp lock locks");

  private static final Set<String> INCIDENTAL_ENDINGS =
      setOf(
          "pyc pyo pyd pth so class jar node mo crt egg-info dist-info egg-link log lock lck pid tmp temp swp bak cache");

  private static final Set<String> CONFIG_ENDINGS = setOf("toml yaml yml json ini cfg conf");

  /** Programs that are tried on the side, and whose absence is put up with. */
  private static final Set<String> HELPERS =
      setOf(
          "lsb_release uname tput stty locale getconf ldconfig xsel xclip wl-copy wl-paste pbcopy notify-send");

  private Searches() {}

  /** The absent files that a user could have supplied, the likeliest config or input first. */
  static List<String> files(Transcript run) {
    String said = String.join("\n", run.lines());
    return telling(run).stream()
        .filter(LookUp::isFile)
        .map(LookUp::name)
        .sorted(Comparator.comparingInt(path -> -likelihood(path, run, said)))
        .toList();
  }

  /** The reading of a run that failed, with what its look-ups add. */
  static Reading amend(Transcript run, Reading said) {
    if (!run.failed()
        || run.seen().traces().lookUps().isEmpty()
        || said.kind() == RunKind.REJECTED) {
      return said;
    }
    List<LookUp> all = telling(run);
    if (said.kind() == RunKind.BLOCKED && !said.needs().contains(new Need.MissingProgram(""))) {
      return said;
    }
    Optional<String> program = missingProgram(run, said, all);
    if (program.isPresent()) {
      return new Reading(
          RunKind.BLOCKED, said.message(), List.of(new Need.MissingProgram(program.get())));
    }
    boolean wantsARepository =
        said.needs().isEmpty()
            && !all.isEmpty()
            && all.get(all.size() - 1).equals(LookUp.file(REPOSITORY));
    return wantsARepository ? said.after(new Need.Repository()) : said;
  }

  private static Optional<String> missingProgram(Transcript run, Reading said, List<LookUp> all) {
    // A warning that an optional program is absent may stand before the real cause.
    List<String> cause =
        run.causeLines().stream().filter(line -> !ErrorLines.isAside(line)).toList();
    boolean unexplained =
        said.kind() == RunKind.BLOCKED || (namesNoNeed(said) && !blamesTheCall(run));
    Optional<String> last = Optional.empty();
    for (int at = all.size() - 1; at >= 0; at--) {
      String name = all.get(at).name();
      if (all.get(at).isFile() || comesFromTheCall(name, run)) {
        continue;
      }
      if (cause.stream().anyMatch(line -> Names.standsIn(line, name))) {
        return Optional.of(name);
      }
      boolean putUpWith =
          HELPERS.contains(name)
              || isOneOfSeveral(all, at)
              || run.lines().stream()
                  .anyMatch(line -> ErrorLines.isAside(line) && Names.standsIn(line, name));
      if (last.isEmpty() && unexplained && at >= all.size() - LAST && !putUpWith) {
        last = Optional.of(name);
      }
    }
    return last;
  }

  /** A failed start gives the system's error for a missing file, with no name. */
  private static boolean namesNoNeed(Reading said) {
    return said.needs().isEmpty()
        || (said.needs().equals(List.of(new Need.Existing()))
            && said.message().contains("o such file"));
  }

  /** A row of searches asks what the machine has, as libraries do when they are loaded. */
  private static boolean isOneOfSeveral(List<LookUp> all, int at) {
    return IntStream.of(at - 1, at + 1)
        .anyMatch(next -> next >= 0 && next < all.size() && !all.get(next).isFile());
  }

  private static boolean blamesTheCall(Transcript run) {
    return run.messageLines().stream().anyMatch(line -> line.contains(MadeUp.WORD));
  }

  /** As an operand or a value, or as a plug-in for a word of the call. */
  private static boolean comesFromTheCall(String program, Transcript run) {
    return program.contains(MadeUp.WORD)
        || program.equals(run.tool())
        || run.args().stream()
            .flatMap(arg -> Stream.of(arg.split("[ =/]", -1)))
            .anyMatch(word -> program.equals(word) || program.equals(run.tool() + "-" + word));
  }

  private static List<LookUp> telling(Transcript run) {
    List<LookUp> all = run.seen().traces().lookUps();
    List<String> made =
        run.seen().changes().stream()
            .filter(change -> change.kind() == FileChange.Kind.CREATED)
            .filter(change -> change.area() != FileChange.Area.TMP)
            .map(
                change -> (change.area() == FileChange.Area.HOME ? "~/" : "") + bare(change.path()))
            .toList();
    boolean noRepository = all.stream().anyMatch(Searches::isTheRepository);
    return all.stream()
        .map(each -> isTheRepository(each) ? LookUp.file(REPOSITORY) : each)
        // Where git finds no .git, it asks whether the folder is a bare repository.
        .filter(each -> !(noRepository && each.equals(LookUp.file("HEAD"))))
        .filter(
            each -> !each.isFile() || !(isNoise(each.name()) || made.contains(bare(each.name()))))
        .distinct()
        .toList();
  }

  private static boolean isTheRepository(LookUp lookUp) {
    return lookUp.isFile() && Set.of(".git", ".git/HEAD").contains(bare(lookUp.name()));
  }

  private static boolean isNoise(String path) {
    String lower = bare(path).toLowerCase(Locale.ROOT);
    String name = name(lower);
    return Stream.of(lower.split("/", -1))
            .anyMatch(
                part -> OF_A_RUNTIME.contains(part.startsWith(".") ? part.substring(1) : part))
        || INCIDENTAL_ENDINGS.contains(ending(name))
        || Stream.of(
                "ignore",
                "-wal",
                "-shm",
                "-journal",
                "history",
                "cache",
                "/.git",
                "~",
                ">",
                "__init__.py")
            .anyMatch(lower::endsWith)
        || name.contains(".so.")
        || Stream.of(
                "~/.local/lib/", "~/.local/bin/", "~/.local/state/", "~/.config/git/", "~/.git")
            .anyMatch(lower::startsWith)
        || ("/" + lower).contains("/.git/");
  }

  private static int likelihood(String path, Transcript run, String said) {
    String name = name(bare(path));
    String lower = path.toLowerCase(Locale.ROOT);
    boolean given =
        run.args().stream().anyMatch(arg -> arg.equals(path) || arg.endsWith("=" + path));
    boolean isConfig =
        CONFIG_ENDINGS.contains(ending(name))
            || name.endsWith("rc")
            || Words.of(name).contains("config");
    // A bare word such as "config" stands in many messages that do not mean the file.
    boolean named = said.contains(path) || (name.contains(".") && said.contains(name));
    return (given ? 16 : 0)
        + (named && (path.contains(".") || path.contains("/")) ? 8 : 0)
        + (lower.contains(run.tool().toLowerCase(Locale.ROOT)) ? 4 : 0)
        + (isConfig ? 2 : 0)
        + (path.startsWith("~/") ? 0 : 1);
  }

  private static String bare(String path) {
    return path.endsWith("/") ? path.substring(0, path.length() - 1) : path;
  }

  private static String name(String path) {
    return path.substring(path.lastIndexOf('/') + 1);
  }

  private static String ending(String name) {
    return name.contains(".") ? name.substring(name.lastIndexOf('.') + 1) : "";
  }

  private static Set<String> setOf(String words) {
    return Set.of(words.split(" ", -1));
  }
}
