package dev.anc.diagnose;

import java.util.List;

/** Tells a server's refusal from a failure to read its answer. */
final class ServerNeeds {
  private static final Phrases REFUSED =
      new Phrases(
          "401, 403, unauthori*, forbidden, invalid * token, invalid * key, bad credentials,"
              + " authentication failed, not allowed to, was rejected, read * username");

  /** A parser, too, speaks of invalid tokens and of places in a text. */
  private static final Phrases PARSING = new Phrases("pars*, json, column, position, syntaxerror");

  private ServerNeeds() {}

  /** Whether the server turned down who asked. */
  static boolean wasRefused(List<String> lines) {
    return lines.stream().anyMatch(line -> REFUSED.areIn(line) && !PARSING.areIn(line));
  }
}
