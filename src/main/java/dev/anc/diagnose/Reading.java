package dev.anc.diagnose;

import java.util.List;

/** What one reader made of a run. */
record Reading(Diagnosis.Kind kind, String message, List<Need> needs) {
  Reading {
    needs = needs.stream().distinct().toList();
  }

  static Reading of(Diagnosis.Kind kind) {
    return new Reading(kind, "", List.of());
  }
}
