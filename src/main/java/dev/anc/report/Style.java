package dev.anc.report;

import dev.anc.check.Status;

/** The ways in which the text report marks words on a terminal. */
enum Style {
  BOLD("1"),
  DIM("2"),
  RED("31"),
  GREEN("32"),
  YELLOW("33"),
  MAGENTA("35");

  private final String code;

  Style(String code) {
    this.code = code;
  }

  static Style of(Status status) {
    return switch (status) {
      case PASS -> GREEN;
      case WARN -> YELLOW;
      case FAIL -> RED;
      case SKIP -> DIM;
      case ERROR -> MAGENTA;
    };
  }

  String apply(String text) {
    return "\033[" + code + "m" + text + "\033[0m";
  }
}
