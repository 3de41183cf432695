package dev.anc.material.service;

import dev.anc.probe.service.KnownAnswers;
import dev.anc.probe.service.Responder;
import dev.anc.target.Config;

/** All that is known of the service whose client a tool is. */
public final class Service {
  private final Routes routes;

  public Service(Config config) {
    this.routes = new Routes(config);
  }

  public KnownAnswers answers() {
    return new KnownAnswers(routes, Responder.NONE, Responder.NONE);
  }
}
