package dev.anc.probe;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Follows the calls in strace's log, and keeps what was looked for and never found. */
final class FailedLookUps {
  /** Of more, the first and the last half are kept. */
  static final int MAX = 400;

  private static final int MAX_NAME = 300;

  private final List<String> folders;
  private final List<String> searchPath;
  private final Map<String, String> directories = new HashMap<>();
  private final Set<LookUp> absent = new LinkedHashSet<>();
  private final Set<LookUp> found = new HashSet<>();

  /** Searches that have not reached the last folder. The end of a probe may cut one short. */
  private final Set<LookUp> underWay = new HashSet<>();

  private String lastDirectory;

  private FailedLookUps(List<String> folders, List<String> searchPath) {
    this.folders = folders;
    this.searchPath =
        searchPath.stream()
            .filter(each -> each.startsWith("/"))
            .map(FailedLookUps::normal)
            .distinct()
            .toList();
    this.lastDirectory = folders.get(0) + "/work";
  }

  /**
   * Each one once, in the order of their last tries.
   *
   * @param folders the names by which the probe knows its own folder
   * @param searchPath its {@code PATH}, whose first folder is one that only a search leads to
   */
  static List<LookUp> in(String log, List<String> folders, List<String> searchPath) {
    FailedLookUps reader = new FailedLookUps(folders, searchPath);
    log.lines().flatMap(line -> TracedCall.of(line).stream()).forEach(reader::follow);
    List<LookUp> all = new ArrayList<>(reader.absent);
    all.removeIf(
        each ->
            reader.found.contains(each)
                || reader.underWay.contains(each)
                || each.name().length() > MAX_NAME
                || each.name().chars().anyMatch(Character::isISOControl));
    if (all.size() > MAX) {
      all.subList(MAX / 2, all.size() - MAX / 2).clear();
    }
    return List.copyOf(all);
  }

  private void follow(TracedCall call) {
    // A new process or thread mostly starts where the one before it was.
    lastDirectory =
        call.baseIsCurrent() ? call.base() : directories.getOrDefault(call.pid(), lastDirectory);
    String base = call.base().isEmpty() ? lastDirectory : call.base();
    String path = normal(call.path().startsWith("/") ? call.path() : base + "/" + call.path());
    boolean enters = call.name().equals("chdir");
    boolean runs = call.name().equals("execve");
    int slash = path.lastIndexOf('/');
    int place = searchPath.indexOf(path.substring(0, Math.max(0, slash)));
    LookUp program = LookUp.program(path.substring(slash + 1));
    Optional<String> own = own(path);

    if (place == searchPath.size() - 1) {
      underWay.remove(program);
    } else if (place == 0 && !absent.contains(program)) {
      underWay.add(program);
    }
    if (call.result() == TracedCall.Result.FOUND) {
      own.ifPresent(name -> List.of(name, name + "/").forEach(this::forget));
      if (runs || place >= 0) {
        found.add(program);
      }
      lastDirectory = enters ? path : lastDirectory;
    } else if (call.result() == TracedCall.Result.ABSENT) {
      if (own.isPresent()) {
        note(LookUp.file(own.get() + (enters || call.wantsAFolder() ? "/" : "")));
      } else if ((runs || place == 0) && !program.name().isEmpty()) {
        note(program);
      }
    }
    directories.put(call.pid(), lastDirectory);
  }

  private void forget(String file) {
    absent.remove(LookUp.file(file));
  }

  private void note(LookUp lookUp) {
    absent.remove(lookUp);
    absent.add(lookUp);
  }

  /** Its name if it lies in the working directory or the home. */
  private Optional<String> own(String path) {
    for (String folder : folders) {
      if (path.startsWith(folder + "/work/")) {
        String name = path.substring(folder.length() + "/work/".length());
        // A tilde that nobody expanded must not pass for the home.
        return Optional.of(name).filter(each -> !each.startsWith("~"));
      }
      if (path.startsWith(folder + "/home/")) {
        return Optional.of("~" + path.substring(folder.length() + "/home".length()));
      }
    }
    return Optional.empty();
  }

  /** {@link java.nio.file.Path} would refuse names that the locale cannot spell. */
  private static String normal(String path) {
    Deque<String> parts = new ArrayDeque<>();
    for (String part : path.split("/", -1)) {
      if (part.equals("..")) {
        parts.pollLast();
      } else if (!part.isEmpty() && !part.equals(".")) {
        parts.add(part);
      }
    }
    return "/" + String.join("/", parts);
  }
}
