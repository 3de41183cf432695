package dev.anc.evidence;

import com.fasterxml.jackson.databind.JsonNode;
import dev.anc.probe.Backend;
import dev.anc.probe.Observation;
import dev.anc.probe.Probe;
import dev.anc.probe.Request;
import dev.anc.probe.service.Address;
import dev.anc.text.Json;
import dev.anc.text.Lazy;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The requests that a tool also makes for its help or its version, and can do without there. They
 * are for telemetry or news of an update, and no command's work.
 */
final class SideRequests {
  private final List<Probe> basics;

  private final Lazy<Set<String>> routes;

  /** {@code basics} ask for the help and the version. */
  SideRequests(List<Probe> basics, Function<Probe, Run> runner) {
    this.basics = basics;
    this.routes =
        new Lazy<>(
            () ->
                basics.stream()
                    .flatMap(probe -> madeFor(probe, runner))
                    .map(SideRequests::route)
                    .collect(Collectors.toSet()));
  }

  /** If it misses the network, it says something there that it does not say with a server. */
  private static Stream<Request> madeFor(Probe basic, Function<Probe, Run> runner) {
    Run offline = runner.apply(basic);
    if (!offline.succeeded() || !offline.seen().traces().triedNetwork()) {
      return Stream.empty();
    }
    try {
      Run served = runner.apply(basic.withStandIn(Backend.Service.USUAL));
      boolean doesWithout =
          Sameness.answer(offline).lines().allMatch(Sameness.answer(served)::contains);
      return doesWithout ? served.seen().requests().stream() : Stream.empty();
    } catch (MissingEvidence noServerOrNoTime) {
      return Stream.empty();
    }
  }

  /** A run that hangs keeps them, since it may be waiting for one. */
  Observation removedFrom(Probe probe, Observation seen) {
    if (seen.requests().isEmpty()
        || !seen.exited()
        || basics.stream().anyMatch(basic -> basic.args().equals(probe.args()))) {
      return seen;
    }
    return seen.withoutRequests(request -> routes.get().contains(route(request)));
  }

  /** One path may serve all calls of a service, and then a part of the request tells them apart. */
  private static String route(Request request) {
    Address address = Address.of(request);
    JsonNode body = Json.parse(request.body()).orElseGet(Json::object);
    List<String> called =
        Stream.of("query", "method", "action")
            .map(part -> address.query().getOrDefault(part, body.path(part).asText("")))
            .toList();
    return address.origin() + " " + address.route() + " " + called;
  }
}
