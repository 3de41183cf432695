package dev.anc.probe;

import java.util.List;

/** A kind of program that needs a person, and for which a probe finds a stand-in. */
public enum Stub {
  PAGER(List.of("PAGER"), List.of("pager", "less", "more", "most", "sensible-pager")),
  EDITOR(
      List.of("EDITOR", "VISUAL"),
      List.of("editor", "vi", "vim", "nvim", "nano", "emacs", "sensible-editor")),
  BROWSER(
      List.of("BROWSER"),
      List.of(
          "xdg-open",
          "open",
          "sensible-browser",
          "x-www-browser",
          "www-browser",
          "wslview",
          "firefox"));

  @SuppressWarnings("ImmutableEnumChecker") // List.of
  private final List<String> variables;

  @SuppressWarnings("ImmutableEnumChecker") // List.of
  private final List<String> programs;

  Stub(List<String> variables, List<String> programs) {
    this.variables = variables;
    this.programs = programs;
  }

  /** The variables that choose such a program. */
  public List<String> variables() {
    return variables;
  }

  /** The names under which the stand-in is on {@code PATH}. */
  public List<String> programs() {
    return programs;
  }
}
