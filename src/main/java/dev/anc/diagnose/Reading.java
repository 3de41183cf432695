package dev.anc.diagnose;

import java.util.List;
import java.util.stream.Stream;

/** What one reader made of a run. */
record Reading(RunKind kind, String message, List<Need> needs) {
  Reading {
    needs = needs.stream().distinct().toList();
  }

  /** With this need before its own. */
  Reading after(Need first) {
    return new Reading(kind, message, Stream.concat(Stream.of(first), needs.stream()).toList());
  }

  static Reading of(RunKind kind) {
    return new Reading(kind, "", List.of());
  }
}
