package dev.anc.check.source;

import dev.anc.check.Outcome;
import dev.anc.check.Rule;
import dev.anc.evidence.ProjectFiles;
import dev.anc.evidence.Sources;
import dev.anc.source.Fact;
import java.util.List;

final class ServersHandleSigterm extends SourceCheck {
  ServersHandleSigterm() {
    super(
        Rule.must("p6-sigterm", "A server or watcher handles SIGTERM")
            .covers("p6-must-sigterm")
            .why(
                "A harness ends what it started with SIGTERM. Without a handler, locks and children stay behind.")
            .how(
                "If the source starts a server, a daemon or a file watcher, it or its framework must handle SIGTERM. A loop alone is none of these.")
            .blindSpot("What the handler does; p6-sigterm-behavioral tests that.")
            .fix(
                "Register a handler for SIGTERM (on the JVM, a shutdown hook) that closes the server, releases locks and exits 143."));
  }

  @Override
  protected Outcome judge(Sources sources, ProjectFiles project) {
    List<Fact.Server> servers = sources.all(Fact.Server.class);
    if (servers.isEmpty()) {
      return Outcome.notApplicable("no server, daemon or watcher in " + extent(sources));
    }
    return sources.all(Fact.SigtermHandler.class).stream()
        .findFirst()
        .map(handler -> Outcome.declared("SIGTERM is handled at " + at(handler)))
        .orElseGet(
            () ->
                missedAt("it starts a server or a watcher, and nothing handles SIGTERM", servers));
  }
}
