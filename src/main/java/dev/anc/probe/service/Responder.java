package dev.anc.probe.service;

import dev.anc.probe.Request;
import java.util.Optional;

/** One source of answers. It keeps no state, and several threads may ask it at once. */
@FunctionalInterface
public interface Responder {
  Responder NONE = request -> Optional.empty();

  /** Empty if it knows nothing of this request. The same request always gets the same answer. */
  Optional<Response> answer(Request request);
}
