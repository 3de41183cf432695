package dev.anc.probe;

import java.util.Map;
import java.util.Set;

/**
 * A request that reached a probe's backend.
 *
 * @param target the path and query
 * @param headers by lower-case name
 */
public record Request(String method, String target, Map<String, String> headers, String body) {
  public boolean mutates() {
    return !Set.of("GET", "HEAD", "OPTIONS").contains(method);
  }

  /** Whether this text is in its address, a header or its body. */
  public boolean carries(String text) {
    return target.contains(text)
        || body.contains(text)
        || headers.values().stream().anyMatch(value -> value.contains(text));
  }
}
