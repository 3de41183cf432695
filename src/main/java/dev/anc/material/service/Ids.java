package dev.anc.material.service;

import dev.anc.probe.service.Markers;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/** Tells the segments of a path that name a record from those that say what is asked. */
final class Ids {
  private static final Pattern ID =
      Pattern.compile("\\d.*|.*(?:\\d\\d|[-_:]\\d|\\d[a-zA-Z]++\\d|@).*");
  private static final Pattern VERSION = Pattern.compile("v\\d[a-z\\d.]{0,10}|\\d\\.\\d");

  /** The words in the arguments that anc makes up, and in the answers that it takes them from. */
  private static final Pattern MADE_UP =
      Pattern.compile("(?i).*(?:example|dummy|" + Markers.TEXT + ").*");

  private static final int MAX_SEGMENT = 200;

  private Ids() {}

  /** In how many ids the paths differ; empty if they differ in anything else. */
  static Optional<Integer> differing(Recording recording, List<String> asked) {
    List<String> recorded = recording.address().segments();
    if (recorded.size() != asked.size()) {
      return Optional.empty();
    }
    int count = 0;
    for (int i = 0; i < asked.size(); i++) {
      if (!recorded.get(i).equals(asked.get(i))) {
        boolean isInside =
            i > 0
                && i < asked.size() - 1
                && recorded.get(asked.size() - 1).equals(asked.get(asked.size() - 1));
        if (!standsFor(asked.get(i), recorded.get(i), isInside, recording)) {
          return Optional.empty();
        }
        count++;
      }
    }
    // Paths that share nothing are not known to be about the same thing.
    return count > 0 && count == asked.size() ? Optional.empty() : Optional.of(count);
  }

  /** A plain word at the end, as in {@code /items/search}, is more likely a route than a name. */
  private static boolean standsFor(
      String asked, String recorded, boolean isInside, Recording recording) {
    if (asked.length() > MAX_SEGMENT || VERSION.matcher(asked).matches()) {
      return false;
    }
    boolean isAValue = isAnId(asked) || MADE_UP.matcher(asked).matches();
    if (isAnId(recorded)) {
      return isAValue || isInside;
    }
    return isAValue && (isInside || isAValueIn(recording.body().data(), recorded));
  }

  private static boolean isAnId(String segment) {
    return segment.length() <= MAX_SEGMENT
        && ID.matcher(segment).matches()
        && !VERSION.matcher(segment).matches();
  }

  private static boolean isAValueIn(String body, String segment) {
    return Pattern.compile(":\\s*+\"" + Pattern.quote(segment) + "[\"/]").matcher(body).find();
  }
}
