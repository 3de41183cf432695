package dev.anc.material.service;

import dev.anc.material.Dummies;
import dev.anc.text.Words;
import java.util.Collections;
import java.util.Set;

/** Tells which headers of a recorded or described response are passed on. */
final class Headers {
  /** They belong to the connection, to the bytes as they were sent, or to the time of sending. */
  private static final Set<String> STALE =
      Words.set(
          "connection keep-alive transfer-encoding te trailer upgrade content-length content-encoding"
              + " content-md5 digest content-digest date age alt-svc status strict-transport-security");

  private static final Set<String> OF_PAGING = Words.set("link next pages cursor continuation");
  private static final Set<String> OF_ACCESS =
      Words.set(
          "auth authorization authenticate authentication cookie cookie2 token key secret session signature csrf xsrf jwt");

  private Headers() {}

  /** By its name in lower case. */
  static boolean mayBeServed(String name) {
    return name.matches("[\\w.-]+")
        && !STALE.contains(name)
        && Collections.disjoint(OF_PAGING, Words.of(name))
        && !holdsACredential(name);
  }

  static boolean holdsACredential(String name) {
    return Dummies.isSecret(name) || !Collections.disjoint(OF_ACCESS, Words.of(name));
  }

  static boolean isOneLine(String value) {
    return value.chars().allMatch(c -> c >= ' ' && c <= '~');
  }
}
