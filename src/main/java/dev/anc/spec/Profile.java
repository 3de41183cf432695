package dev.anc.spec;

import dev.anc.text.Spelling;
import java.util.List;

/** A kind of tool to which some checks do not apply by design. */
public enum Profile {
  HUMAN_TUI("A full-screen program for people, which owns the terminal and its signals"),
  FILE_TRAVERSAL("A tool that walks directory trees and prints what it finds"),
  POSIX_UTILITY("A filter whose main input is stdin"),
  DIAGNOSTIC_ONLY("A tool that reports on a system and never changes it");

  private final String description;

  Profile(String description) {
    this.description = description;
  }

  /** The name on the command line and in a scorecard. */
  public String key() {
    return Spelling.kebab(this);
  }

  public String description() {
    return description;
  }

  /** The ids of the checks whose rows become skips. */
  public List<String> suppresses() {
    return switch (this) {
      case HUMAN_TUI ->
          List.of(
              "p1-non-interactive",
              "p1-open-stdin",
              "p1-terminal-prompt",
              "p1-flag-existence",
              "p1-non-interactive-source",
              "p1-tty-detection-source",
              "p6-sigpipe",
              "p6-sigterm",
              "p6-sigterm-behavioral");
      case FILE_TRAVERSAL -> List.of();
      case POSIX_UTILITY ->
          List.of(
              "p1-non-interactive",
              "p1-open-stdin",
              "p1-flag-existence",
              "p1-non-interactive-source");
      case DIAGNOSTIC_ONLY -> List.of("p5-dry-run", "p5-dry-run-flag", "p5-dry-run-effect");
    };
  }
}
