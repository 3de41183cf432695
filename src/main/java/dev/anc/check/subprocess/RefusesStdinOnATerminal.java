package dev.anc.check.subprocess;

import dev.anc.check.Rule;
import dev.anc.probe.Probe;
import java.util.List;
import java.util.stream.Stream;

final class RefusesStdinOnATerminal extends InputCheck {
  RefusesStdinOnATerminal() {
    super(
        List.of("--stdin"),
        Rule.must("subprocess-stdin-tty", "--stdin on a terminal is refused")
            .why("A caller that forgot the pipe would otherwise wait for ever.")
            .how(
                "Calls commands that offer `--stdin` with it and a real terminal on stdin. They must fail at once with a usage error.")
            .blindSpot("A pipe that stays open and empty.")
            .fix(
                "If `--stdin` is given and stdin is a terminal, fail with the type `usage` before reading."));
  }

  @Override
  Stream<Probe> experiments(Probe call) {
    return Stream.of(call.plus("--stdin").withStdin(Probe.Stdin.TERMINAL));
  }
}
