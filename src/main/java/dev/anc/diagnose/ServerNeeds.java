package dev.anc.diagnose;

import java.util.List;

/** What a failure says about the answer that its server gave. */
final class ServerNeeds {
  private static final Phrases REFUSED =
      new Phrases(
          "401, 403, unauthori*, forbidden, invalid * token, invalid * key, bad credentials,"
              + " authentication failed, not allowed to, was rejected, read * username");

  /** A parser, too, speaks of invalid tokens and of places in a text. */
  private static final Phrases PARSING = new Phrases("pars*, json, column, position, syntaxerror");

  private static final Phrases A_LIST =
      new Phrases(
          "array, list, slice, sequence, iterable, indices, map is not, foreach is not,"
              + " filter is not");

  private ServerNeeds() {}

  /** Whether the server turned down who asked. */
  static boolean wasRefused(List<String> lines) {
    return lines.stream().anyMatch(line -> REFUSED.areIn(line) && !PARSING.areIn(line));
  }

  static Need answer(List<String> lines) {
    return new Need.ServerAnswer(
        A_LIST.areIn(lines) || lines.stream().anyMatch(line -> line.contains("[]")));
  }
}
