package dev.anc.diagnose;

import dev.anc.probe.Sandbox;
import dev.anc.text.Words;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The files and folders that a message says are absent. */
final class FileNeeds {
  private static final String WORK = Sandbox.FOLDER + "/work/";
  private static final String HOME = Sandbox.FOLDER + "/home/";

  private static final Phrases ABSENT =
      new Phrases(
          "no such, not found, not exist, doesn't exist, not find, can't find, cannot find, couldn't find, be found, not open, can't open, cannot open, not read, cannot read, not locate, enoent, missing, unable to find, unable to open, unable to read, unable to locate, no * found, no * file, is not a file, did not match, unknown, no");
  private static final Phrases A_FOLDER =
      new Phrases("directory * not exist, directory * doesn't exist, folder * not exist");
  private static final Set<String> ENDINGS =
      Words.set(
          "json jsonl yaml yml toml ini cfg conf md txt py js ts xml csv mod lock rst pdf db");

  private FileNeeds() {}

  /** A name counts on the line that says so, and on the next. */
  static Stream<Need> in(List<String> lines) {
    return IntStream.range(0, lines.size())
        .filter(i -> ABSENT.areIn(lines.get(i)) || (i > 0 && ABSENT.areIn(lines.get(i - 1))))
        .mapToObj(lines::get)
        .flatMap(FileNeeds::paths)
        .filter(path -> !path.equals(".git"))
        .map(Need.MissingFile::new);
  }

  /** For a message that names no file. */
  static Stream<Need> existing(List<String> lines) {
    return ABSENT.areIn(lines) ? Stream.of(new Need.Existing()) : Stream.empty();
  }

  private static Stream<String> paths(String line) {
    List<String> names = Names.in(line);
    Stream<String> folders =
        IntStream.range(1, names.size())
            .filter(i -> names.get(i - 1).equalsIgnoreCase("directory") && A_FOLDER.areIn(line))
            .mapToObj(names::get)
            .filter(name -> !name.equals("does") && !name.equals("doesn"))
            .map(name -> relative(name) + (name.endsWith("/") ? "" : "/"));
    return Stream.concat(folders, names.stream().map(FileNeeds::relative).filter(FileNeeds::isFile))
        .filter(path -> !path.startsWith("/") && !path.contains("..") && !path.contains(":"))
        .filter(path -> !path.contains("*"));
  }

  private static String relative(String path) {
    if (path.startsWith(HOME)) {
      return "~/" + path.substring(HOME.length());
    }
    return path.substring(path.startsWith(WORK) ? WORK.length() : path.startsWith("./") ? 2 : 0);
  }

  private static boolean isFile(String path) {
    String name = path.substring(path.lastIndexOf('/') + 1);
    int dot = name.lastIndexOf('.');
    return path.startsWith("~/")
        || (dot > 0 && ENDINGS.contains(name.substring(dot + 1)))
        || (dot == 0 && name.length() > 2 && name.chars().skip(1).allMatch(Character::isLowerCase))
        || (name.length() > 4 && name.endsWith("file") && Character.isUpperCase(name.charAt(0)));
  }
}
