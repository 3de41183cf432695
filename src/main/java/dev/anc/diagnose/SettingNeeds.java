package dev.anc.diagnose;

import java.util.List;
import java.util.stream.Stream;

/** The keys that a message says are absent from a settings file. */
final class SettingNeeds {
  private static final Phrases ABSENT =
      new Phrases(
          "requir*, missing, keyerror, no option, no section, no key, not provided, not set, not defined, not specified, must be set, must * specif*, must * contain, must * define*");
  private static final Phrases IN_A_SECTION = new Phrases("in section, in * section, in * table");
  private static final int MAX_LENGTH = 40;

  private SettingNeeds() {}

  /** A key of a section has the section's name and a dot before it. */
  static List<String> in(Transcript run) {
    return run.causeLines().stream()
        .filter(ABSENT::areIn)
        .flatMap(line -> keys(line, run.args()))
        .distinct()
        .toList();
  }

  private static Stream<String> keys(String line, List<String> args) {
    List<String> quoted =
        Names.in(line).stream()
            .filter(name -> Names.isQuoted(line, name) && isAKey(name) && !args.contains(name))
            .toList();
    return quoted.size() == 2 && IN_A_SECTION.areIn(line)
        ? Stream.of(quoted.get(1) + "." + quoted.get(0))
        : quoted.stream();
  }

  private static boolean isAKey(String name) {
    return name.length() <= MAX_LENGTH
        && Character.isLetter(name.charAt(0))
        && name.chars()
            .allMatch(c -> c < 128 && (Character.isLetterOrDigit(c) || "_-.".indexOf(c) >= 0))
        && !name.contains("..")
        && !FileNeeds.isFile(name);
  }
}
