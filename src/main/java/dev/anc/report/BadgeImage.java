package dev.anc.report;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.anc.scorecard.Badge;
import dev.anc.scorecard.Readiness;
import dev.anc.text.Internal;
import dev.anc.text.Json;
import dev.anc.text.Words;
import java.util.Locale;

/** The badge, as an image and as a shields.io endpoint. It has no text of the tool's. */
public final class BadgeImage {
  private static final String LABEL = "agent-native";
  @Internal public static final String READY_LABEL = "agent-ready";
  private static final int LABEL_WIDTH = 82;

  private BadgeImage() {}

  public static String svg(int score) {
    return svg(new Badge(score, null, null));
  }

  /** With the number of waivers, if there are any. */
  @Internal
  public static String svg(Badge badge) {
    return svg(LABEL, badge.message(), badge.colour());
  }

  /** The badge that counts the commands which are ready. */
  @Internal
  public static String svg(Readiness counts, int waivers) {
    return svg(READY_LABEL, message(counts, waivers), colour(counts));
  }

  private static String message(Readiness counts, int waivers) {
    return counts.ready()
        + " of "
        + Words.count(counts.commands(), "command")
        + (waivers == 0 ? "" : ", " + waivers + " waived");
  }

  private static String colour(Readiness counts) {
    return new Badge(counts.percent(), null, null).colour();
  }

  private static String svg(String label, String message, String colour) {
    int width = 7 * message.length() + 16;
    return String.format(
        Locale.ROOT,
        """
        <svg xmlns="http://www.w3.org/2000/svg" width="%1$d" height="20" role="img" aria-label="%2$s: %3$s">
          <title>%2$s: %3$s</title>
          <clipPath id="round"><rect width="%1$d" height="20" rx="3"/></clipPath>
          <g clip-path="url(#round)">
            <rect width="%4$d" height="20" fill="#444d56"/>
            <rect x="%4$d" width="%5$d" height="20" fill="%6$s"/>
          </g>
          <g fill="#fff" font-family="Verdana,DejaVu Sans,sans-serif" font-size="11" text-anchor="middle">
            <text x="%7$d" y="14" textLength="70">%2$s</text>
            <text x="%8$d" y="14">%3$s</text>
          </g>
        </svg>
        """,
        LABEL_WIDTH + width,
        label,
        message,
        LABEL_WIDTH,
        width,
        colour,
        LABEL_WIDTH / 2,
        LABEL_WIDTH + width / 2);
  }

  public static ObjectNode endpoint(int score) {
    return endpoint(new Badge(score, null, null));
  }

  /** shields.io rejects any further key. */
  @Internal
  public static ObjectNode endpoint(Badge badge) {
    return endpoint(LABEL, badge.message(), badge.colour());
  }

  @Internal
  public static ObjectNode endpoint(Readiness counts, int waivers) {
    return endpoint(READY_LABEL, message(counts, waivers), colour(counts));
  }

  private static ObjectNode endpoint(String label, String message, String colour) {
    return Json.object()
        .put("schemaVersion", 1)
        .put("label", label)
        .put("message", message)
        .put("color", colour.substring(1));
  }
}
