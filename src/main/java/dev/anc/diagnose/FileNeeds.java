package dev.anc.diagnose;

import dev.anc.probe.Sandbox;
import dev.anc.text.Parts;
import dev.anc.text.Words;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The files and folders that a message says are absent. */
final class FileNeeds {
  private static final String WORK = Sandbox.FOLDER + "/work/";
  private static final String HOME = Sandbox.FOLDER + "/home/";

  private static final Phrases ABSENT =
      new Phrases(
          "no such, not found, not exist, doesn't exist, not find, can't find, cannot find, couldn't find, be found, not open, can't open, cannot open, not read, cannot read, not locate, enoent, missing, unable to find, unable to open, unable to read, unable to locate, no * found, no * file, is not a file, is not a directory, is not a folder, did not match, does not match, can't locate, not installed, nosuchfile*, unknown, no");
  private static final Phrases NO_RECORD =
      new Phrases(
          "no such, not found, not exist, doesn't exist, not find, can't find, cannot find, couldn't find, not installed, not defined, no * found, nothing to");
  private static final Phrases NO_PATH =
      new Phrases("path * not exist, file * not exist, file * not found");
  private static final Phrases STARTS_A_PROGRAM = new Phrases("command, spawn*, exec*");
  private static final String ENOENT = "no such file or directory";
  private static final Phrases A_FOLDER =
      new Phrases("directory * not exist, directory * doesn't exist, folder * not exist");
  private static final Set<String> ENDINGS =
      Words.set(
          "json jsonl yaml yml toml ini cfg conf md txt py js ts xml csv mod lock rst pdf db");

  private static final Set<String> CALLS = Words.set("open stat lstat chdir read");
  private static final Set<String> DOMAINS = Words.set("com org net io dev app");

  private FileNeeds() {}

  /** A name counts on the line that says so, and on the next. */
  static Stream<Need> in(List<String> lines, List<String> args) {
    return IntStream.range(0, lines.size())
        .filter(i -> ABSENT.areIn(lines.get(i)) || (i > 0 && ABSENT.areIn(lines.get(i - 1))))
        .mapToObj(lines::get)
        .flatMap(line -> paths(line, args))
        .filter(path -> !path.equals(".git"))
        .map(Need.MissingFile::new);
  }

  /** For a message that names no file. */
  static Stream<Need> existing(List<String> lines) {
    return ABSENT.areIn(lines) ? Stream.of(new Need.Existing()) : Stream.empty();
  }

  /** Whether the line says that there is no such thing as the call's last operand. */
  static boolean missesARecord(String line, List<String> args) {
    return NO_RECORD.areIn(line)
        && args.stream()
            .skip(1)
            .filter(arg -> !Names.isOption(arg))
            .reduce((earlier, later) -> later)
            .filter(operand -> Names.standsIn(line, operand))
            .isPresent();
  }

  private static Stream<String> paths(String line, List<String> args) {
    // Of "a.(js|ts)" the first ending will do. What was searched in is not what is absent,
    // unless the file itself has no name.
    boolean listsPlaces = line.contains("file not found in " + HOME);
    List<String> names =
        Names.in(
            (listsPlaces ? line : Parts.before(line, "not found in "))
                .replace(".(", ".")
                .replace(".{", "."));
    Stream<String> files =
        names.stream()
            .filter(
                name ->
                    isFile(relative(name))
                        || (args.contains(name)
                            && (hasAnEnding(name)
                                || (NO_PATH.areIn(line) && Names.isQuoted(line, name)))));
    Stream<String> folders =
        IntStream.range(1, names.size())
            .filter(i -> names.get(i - 1).equalsIgnoreCase("directory") && A_FOLDER.areIn(line))
            .mapToObj(names::get)
            .filter(name -> !name.equals("does") && !name.equals("doesn"))
            .map(name -> relative(name) + (name.endsWith("/") ? "" : "/"));
    return Stream.concat(
            folders, Stream.concat(ofTheSystem(line).stream(), files).map(FileNeeds::relative))
        .filter(path -> !path.startsWith("/") && !path.contains("..") && !path.contains(":"))
        .filter(path -> !path.contains("*"));
  }

  /** The system's error has the path in quotes behind it, or else right before it. */
  private static Optional<String> ofTheSystem(String line) {
    int at = line.replace("No such", "no such").indexOf(ENOENT);
    if (at < 0 || STARTS_A_PROGRAM.areIn(line)) {
      return Optional.empty();
    }
    String behind = line.substring(at + ENOENT.length());
    List<String> before = Names.in(line.substring(0, at));
    int count = before.size();
    boolean isBefore =
        count > 1
            && (CALLS.contains(before.get(count - 2))
                || Names.isQuoted(line, before.get(count - 1)));
    return Names.in(behind).stream()
        .filter(name -> Names.isQuoted(behind, name))
        .findFirst()
        .or(() -> isBefore ? Optional.of(before.get(count - 1)) : Optional.empty());
  }

  /** Not a host's name, whose ending is longer or one of a few. */
  private static boolean hasAnEnding(String name) {
    String ending = name.substring(name.lastIndexOf('.') + 1);
    return name.indexOf('.') > 0
        && ending.length() <= 3
        && !DOMAINS.contains(ending)
        && ending.chars().allMatch(Character::isLowerCase);
  }

  private static String relative(String path) {
    if (path.startsWith(HOME)) {
      return "~/" + path.substring(HOME.length());
    }
    return path.substring(path.startsWith(WORK) ? WORK.length() : path.startsWith("./") ? 2 : 0);
  }

  static boolean isFile(String path) {
    String name = path.substring(path.lastIndexOf('/') + 1);
    int dot = name.lastIndexOf('.');
    return path.startsWith("~/")
        || (dot > 0 && ENDINGS.contains(name.substring(dot + 1)))
        || (dot == 0 && name.length() > 2 && name.chars().skip(1).allMatch(Character::isLowerCase))
        || (name.length() > 4 && name.endsWith("file") && Character.isUpperCase(name.charAt(0)));
  }
}
