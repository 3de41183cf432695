package dev.anc.report;

import dev.anc.check.Group;
import dev.anc.spec.Registry;

/** What a group is called in a report for people. */
public final class Headings {
  private Headings() {}

  public static String of(Group group) {
    return switch (group) {
      case P1, P2, P3, P4, P5, P6, P7, P8 ->
          group.key() + " — " + Registry.get().principle(group.principle().orElseThrow()).title();
      case CODE_QUALITY -> "Code Quality";
      case ANID -> "ANID — Tool Protocol 1.0";
      case AGENTS -> "AGENTS — AGENTS-CLI 0.1";
      case SUBPROCESS -> "SUBPROCESS — Strict Process Contract";
      case API -> "API — Schema-First API CLI";
    };
  }
}
