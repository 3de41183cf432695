package dev.anc.material.service;

import dev.anc.text.Printable;
import dev.anc.text.Tokens;
import dev.anc.text.Words;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;

/** What was passed over. The order does not depend on which thread came first. */
final class Notes {
  private static final int MAX_SHOWN = 20;

  private final Set<String> all = new TreeSet<>();

  synchronized void passOver(String what, String cause) {
    all.add(Printable.cut(Printable.line(Tokens.masked(what + " was passed over: " + cause)), 400));
  }

  synchronized List<String> list() {
    int more = all.size() - MAX_SHOWN;
    return Stream.concat(
            all.stream().limit(MAX_SHOWN),
            more > 0
                ? Stream.of("the stand-in server passed over " + Words.count(more, "more part"))
                : Stream.empty())
        .toList();
  }
}
