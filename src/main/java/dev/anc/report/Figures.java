package dev.anc.report;

import dev.anc.scorecard.Badge;
import dev.anc.scorecard.Scorecard;
import dev.anc.scorecard.Summary;

/** The wording and colours of the figures that several formats show. */
final class Figures {
  static final String HOST_NETWORK = "scenarios with a backend had the host's network";

  private Figures() {}

  static String counts(Summary counts) {
    return counts.total() + " checks: " + byStatus(counts);
  }

  static String byStatus(Summary counts) {
    return counts.pass()
        + " pass, "
        + counts.warn()
        + " warn, "
        + counts.fail()
        + " fail, "
        + counts.skip()
        + " skip, "
        + counts.error()
        + " error";
  }

  static String verified(Scorecard card) {
    return card.coverage().all().verified()
        + " of "
        + card.coverage().all().total()
        + " requirements verified";
  }

  /** Green from the score that earns a badge. Each is dark enough for white text. */
  static String colour(int score) {
    if (score >= Badge.MIN_SCORE) {
      return score >= 90 ? "#1a7f37" : "#4d8400";
    }
    return score >= 60 ? "#a36a00" : score >= 40 ? "#c2500a" : "#cf222e";
  }
}
