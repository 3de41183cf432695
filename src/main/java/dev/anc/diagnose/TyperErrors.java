package dev.anc.diagnose;

import java.util.List;

/** Python's typer, which draws click's messages in a box and wraps them there. */
final class TyperErrors extends ClickErrors {
  @Override
  List<String> lines(Transcript run) {
    List<String> lines = run.lines();
    int title = lines.indexOf("Error");
    return title < 0
        ? List.of()
        : List.of("Error: " + String.join(" ", lines.subList(title + 1, lines.size())));
  }
}
