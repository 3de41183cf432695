package dev.anc.evidence;

import dev.anc.probe.Probe;
import dev.anc.probe.Snapshot;
import dev.anc.probe.Surroundings;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The state in which a tool shows its help. Most need none, but some only set themselves up in
 * their first run, and some fail outside a git repository before they read their arguments.
 */
record HelpPlace(@Nullable Snapshot state) {
  static final HelpPlace ANYWHERE = new HelpPlace(null);

  /** It runs git and keeps states, so it is only for the sandbox. */
  static HelpPlace find(Prober prober, Predicate<Run> showsHelp) {
    Run plain = prober.run(Prober.HELP);
    if (showsHelp.test(plain) || plain.stopped() || plain.diagnosis().isBadUsage()) {
      return ANYWHERE;
    }
    return Stream.of(Prober.HELP, PreparedStep.GIT_REPOSITORY.probe())
        .map(step -> prober.run(step.with(Surroundings.Trait.KEPT)))
        .flatMap(step -> Optional.ofNullable(step.seen().traces().kept()).stream())
        .map(HelpPlace::new)
        .filter(place -> showsHelp.test(prober.run(place.of(Prober.HELP))))
        .findFirst()
        .orElse(ANYWHERE);
  }

  boolean isAnywhere() {
    return state == null;
  }

  /** The same request, made here. */
  Probe of(Probe request) {
    return request.in(request.surroundings().from(state));
  }
}
