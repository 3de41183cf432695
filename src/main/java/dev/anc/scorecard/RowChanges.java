package dev.anc.scorecard;

import dev.anc.check.Finding;
import dev.anc.check.Location;
import dev.anc.check.Result;
import dev.anc.check.SkipReason;
import dev.anc.check.Status;
import dev.anc.text.Words;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Compares two rows of one check by their findings, counting only what the baseline could have
 * seen.
 */
record RowChanges(
    Scorecard baseline,
    Scorecard card,
    List<Break> breaks,
    boolean wasHindered,
    Additions additions) {

  List<Change> between(@Nullable Result old, Result row) {
    if (old == null) {
      return badness(row) > 0
          ? List.of(new Change(Change.Kind.NEW_CHECK, null, row, row.locations(), row.findings()))
          : List.of();
    }
    Result comparable = baseline.run().explored() == null ? row.withoutExploring() : row;
    Map<Boolean, List<Finding>> added =
        added(old, row).stream()
            .collect(
                Collectors.partitioningBy(
                    finding ->
                        sight().couldHaveSeen(old, finding)
                            && !finding.rank().byChance()
                            && !additions.explain(old, finding)));
    List<Finding> unseen = added.getOrDefault(false, List.of());
    Stream<Change> notCounted =
        Stream.of(new Change(Change.Kind.UNSEEN, old.status(), row, List.of(), unseen))
            .filter(change -> !unseen.isEmpty());
    return Stream.of(
            worse(old, comparable, added.getOrDefault(true, List.of())).stream(),
            better(old, row),
            notCounted)
        .flatMap(each -> each)
        .toList();
  }

  /** A baseline with no findings, or with too many to list, cannot tell which are new. */
  private static List<Finding> added(Result old, Result row) {
    boolean isWhole = !old.findings().isEmpty() && old.findings().size() < Finding.MAX_IN_A_ROW;
    return without(row.faults(), old).stream()
        .filter(
            finding ->
                !old.status().isMiss()
                    || (isWhole && !finding.standsForTheRow())
                    || (old.findings().isEmpty() && finding.needs() == Finding.Needs.EXPLORING))
        .toList();
  }

  private static List<Finding> without(List<Finding> findings, Result other) {
    Set<String> known = other.findings().stream().map(Finding::id).collect(Collectors.toSet());
    return findings.stream().filter(finding -> !known.contains(finding.id())).toList();
  }

  private BaselineSight sight() {
    return new BaselineSight(baseline, card);
  }

  private Optional<Change> worse(Result old, Result row, List<Finding> added) {
    if (badness(row) > badness(old)) {
      return Optional.of(new Change(Change.Kind.WORSE, old.status(), row, row.locations(), added))
          .filter(
              change ->
                  !added.isEmpty()
                      || row.status() == Status.ERROR
                      || (old.status().isMiss() && !sight().isOfTheRustAnc()));
    }
    if (old.status() == Status.PASS
        && row.skipReason() == SkipReason.UNVERIFIED
        && !sight().asksForMoreProof()) {
      return Optional.of(
          new Change(
              wasHindered ? Change.Kind.NOT_REACHED : Change.Kind.NO_LONGER_VERIFIED,
              old.status(),
              row,
              List.of()));
    }
    // A baseline with no locations, as in format 0.5, cannot tell which are new.
    List<Location> places =
        old.locations().isEmpty() ? List.of() : Locations.added(old.locations(), row.locations());
    if (!places.isEmpty()) {
      return Optional.of(new Change(Change.Kind.NEW_LOCATION, old.status(), row, places));
    }
    return Optional.of(new Change(Change.Kind.NEW_FINDING, old.status(), row, List.of(), added))
        .filter(change -> !added.isEmpty());
  }

  private Stream<Change> better(Result old, Result row) {
    // What the Rust anc missed and this one passes was judged by other rules, and not mended.
    boolean wasTried = row.status().isJudged() || row.skipReason() == SkipReason.NOT_APPLICABLE;
    if (badness(old) == 0
        || sight().isOfTheRustAnc()
        || !(wasTried || row.skipReason() == SkipReason.UNVERIFIED)) {
      return Stream.empty();
    }
    if (old.findings().isEmpty()) {
      return wasTried && !row.status().isMiss()
          ? Stream.of(mended(old, row, List.of()))
          : Stream.empty();
    }
    Map<Boolean, List<Finding>> gone =
        without(old.findings(), row).stream()
            .filter(
                finding ->
                    !row.status().isMiss()
                        || (!finding.standsForTheRow() && !row.findings().isEmpty()))
            .collect(
                Collectors.partitioningBy(
                    finding ->
                        lostItsSubject(finding)
                            || new Mending(baseline, card).wasReached(finding, row)));
    return Stream.of(
            mended(old, row, gone.getOrDefault(true, List.of())),
            new Change(
                Change.Kind.NOT_REACHED,
                old.status(),
                row,
                List.of(),
                gone.getOrDefault(false, List.of())))
        .filter(change -> !change.findings().isEmpty());
  }

  private Change mended(Result old, Result row, List<Finding> gone) {
    boolean wasRemoved =
        row.skipReason() == SkipReason.NOT_APPLICABLE
            || (!gone.isEmpty() && gone.stream().allMatch(this::lostItsSubject));
    return new Change(
        wasRemoved ? Change.Kind.GONE : Change.Kind.FIXED, old.status(), row, List.of(), gone);
  }

  private boolean lostItsSubject(Finding finding) {
    return breaks.stream()
        .anyMatch(
            lost ->
                switch (lost.kind()) {
                  case COMMAND_GONE -> (finding.command() + " ").startsWith(lost.command() + " ");
                  case OPTION_GONE ->
                      (finding.command() + " ").startsWith(lost.command())
                          && Words.of(finding.seen()).containsAll(Words.of(lost.name()));
                  default -> false;
                });
  }

  private static int badness(Result row) {
    return switch (row.status()) {
      case PASS, SKIP -> 0;
      case WARN -> 1;
      case FAIL -> 2;
      case ERROR -> 3;
    };
  }
}
