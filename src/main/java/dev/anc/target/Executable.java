package dev.anc.target;

import java.nio.file.Path;
import java.util.List;

/**
 * The program that is probed.
 *
 * @param name what it is called
 * @param command how to start it from anywhere; the first word is an absolute path
 * @param typed how a user would start it from {@code base}, with no absolute path; a word that is a
 *     relative path starts with {@code ./}
 * @param base the folder that reports and repro lines speak from
 */
public record Executable(String name, List<String> command, List<String> typed, Path base) {
  /** A path as it is written in reports: relative to the base, or else by its last name alone. */
  public static String shown(Path path, Path base) {
    Path whole = path.toAbsolutePath().normalize();
    return "./" + (whole.startsWith(base) ? base.relativize(whole) : whole.getFileName());
  }
}
