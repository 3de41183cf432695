package dev.anc.report;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.anc.scorecard.Badge;
import dev.anc.text.Internal;
import dev.anc.text.Json;
import java.util.Locale;

/** The badge, as an image and as a shields.io endpoint. It has no text of the tool's. */
public final class BadgeImage {
  private static final String LABEL = "agent-native";
  private static final int LABEL_WIDTH = 82;

  private BadgeImage() {}

  public static String svg(int score) {
    return svg(new Badge(score, null, null));
  }

  /** With the number of waivers, if there are any. */
  @Internal
  public static String svg(Badge badge) {
    String message = badge.message();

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
        LABEL,
        message,
        LABEL_WIDTH,
        width,
        badge.colour(),
        LABEL_WIDTH / 2,
        LABEL_WIDTH + width / 2);
  }

  public static ObjectNode endpoint(int score) {
    return endpoint(new Badge(score, null, null));
  }

  /** shields.io rejects any further key. */
  @Internal
  public static ObjectNode endpoint(Badge badge) {
    return Json.object()
        .put("schemaVersion", 1)
        .put("label", LABEL)
        .put("message", badge.message())
        .put("color", badge.colour().substring(1));
  }
}
