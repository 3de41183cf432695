package dev.anc.check.subprocess;

import dev.anc.check.Rule;
import dev.anc.probe.Probe;
import java.util.List;
import java.util.stream.Stream;

final class TakesExactlyOneInput extends InputCheck {
  TakesExactlyOneInput() {
    super(
        List.of("--json", "--input", "--stdin"),
        Rule.must("subprocess-one-input", "Exactly one source of input is taken")
            .why("If one of two inputs silently wins, the caller believes that the other was sent.")
            .how(
                "Calls commands that offer `--json`, `--input` and `--stdin` with none of them, and with two. Both must be usage errors.")
            .blindSpot("A usage error that has another cause, such as an empty body.")
            .fix(
                "Count the input options first, and fail with the type `usage` unless there is exactly one."));
  }

  @Override
  Stream<Probe> experiments(Probe call) {
    return Stream.of(call, call.plus("--json", "{}", "--stdin").withInput("{}"));
  }
}
