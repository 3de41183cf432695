package dev.anc.probe.service;

import dev.anc.probe.Request;
import java.time.Duration;

/**
 * One request and what came of it.
 *
 * @param status 0 if it got no response
 * @param body the start of the response's body
 * @param at how long after the start of the server it came
 */
public record Exchange(Request request, Source source, int status, String body, Duration at) {
  /** Where a reply came from. */
  public enum Source {
    ROUTE,
    RECORDING,
    OPENAPI,
    GUESS,
    /** The probe asked for this very reply, such as a 500 or a stall. */
    ORDERED;

    /** Whether the real service would answer like this, so that a tool must cope with it. */
    public boolean isTrue() {
      return compareTo(GUESS) < 0;
    }
  }
}
