package dev.anc.evidence;

import dev.anc.diagnose.Sign;
import dev.anc.probe.Probe;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Tells a tool that does not get as far as reading its arguments. */
record StartFailure(Prober prober, HelpCrawl crawl) {
  /** The cause; empty if the tool starts. */
  Optional<String> find() {
    Run help = prober.run(Prober.HELP);
    if (!help.failed() || crawl.parse(help, List.of()).isHelp() || crawl.needsAState()) {
      return Optional.empty();
    }
    Optional<String> hidden = prober.hiddenPathIn(help);
    if (hidden.isPresent()) {
      return Optional.of(
          "the sandbox hides "
              + hidden.get()
              + "; if the tool needs it, add it or its folder to `visible` in .anc.toml");
    }
    if (!Stream.of(Prober.HELP, Prober.VERSION, Probe.of())
        .map(prober::run)
        .allMatch(StartFailure::isShownBy)) {
      return Optional.empty();
    }
    return Optional.of(
        Symptoms.crash(help)
            .orElseGet(
                () ->
                    help.message().isBlank()
                        ? help.ending()
                        : Quote.of(
                            help.message().replaceFirst("^bwrap: execvp |^sh: \\d+: exec: ", ""))));
  }

  private static boolean isShownBy(Run run) {
    return run.failed()
        && (run.exitCode() == 126
            || run.exitCode() == 127
            || run.diagnosis().shows(Sign.CANNOT_START)
            || Symptoms.crash(run).isPresent());
  }
}
