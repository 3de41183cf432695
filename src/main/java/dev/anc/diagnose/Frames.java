package dev.anc.diagnose;

import dev.anc.text.Words;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;

/** Finds the place in a stack trace at which the tool's own code went wrong. */
final class Frames {
  /** A file and a line: as Python has them, plain or in a box, and as the other runtimes do. */
  private static final Pattern PLACE =
      Pattern.compile("File \"([^\"]{1,300})\", line (\\d+)|([^\\s()'│]{1,300}\\.\\w{1,5}):(\\d+)");

  private static final List<String> OF_THE_RUNTIME =
      List.of("node:", "<frozen", "java.base/", "/src/runtime/", "/rustc/");
  private static final List<String> INSTALLED =
      List.of("site-packages/", "dist-packages/", "node_modules/", "/pkg/mod/");

  private Frames() {}

  /** Its file's name and its line. Installed code is the tool's own if it has the tool's name. */
  static Optional<String> lastOwn(Transcript run) {
    List<String> places = new ArrayList<>();
    run.text()
        .lines()
        .limit(2000)
        .filter(line -> line.length() < 1000 && OF_THE_RUNTIME.stream().noneMatch(line::contains))
        .flatMap(line -> PLACE.matcher(line).results().limit(1))
        .map(
            found -> found.group(1) != null ? found.group(1) + ":" + found.group(2) : found.group())
        .filter(place -> !place.contains("/lib/python") || isInstalled(place))
        .forEach(places::add);
    if (run.text().contains(Tracebacks.MARK)) {
      Collections.reverse(places);
    }
    Predicate<String> isOwn =
        place ->
            !place.contains("/bin/")
                && (!isInstalled(place)
                    || !Collections.disjoint(
                        Words.of(withinItsStore(place)), Words.of(run.tool())));
    return places.stream()
        .filter(isOwn)
        .findFirst()
        .or(() -> places.stream().findFirst())
        .map(place -> place.substring(place.lastIndexOf('/') + 1));
  }

  private static boolean isInstalled(String place) {
    return !withinItsStore(place).equals(place);
  }

  private static String withinItsStore(String place) {
    return place.substring(
        INSTALLED.stream()
            .mapToInt(store -> Math.max(0, place.lastIndexOf(store)))
            .max()
            .orElse(0));
  }
}
