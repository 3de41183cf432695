package dev.anc.evidence;

import com.fasterxml.jackson.databind.JsonNode;
import dev.anc.probe.Backend;
import dev.anc.probe.Observation;
import dev.anc.probe.Probe;
import dev.anc.probe.Request;
import dev.anc.probe.service.Address;
import dev.anc.text.Futures;
import dev.anc.text.Json;
import dev.anc.text.Lazy;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The requests that a tool also makes where it can do without them: for its help or its version, or
 * alike in several commands that work with no network. They are for telemetry or news of an update,
 * and no command's work.
 */
final class SideRequests {
  private final List<Probe> basics;
  private final Function<Probe, Run> runner;
  private final Lazy<Set<String>> ofBasics;
  private volatile Set<String> ofCommands = Set.of();

  /** {@code basics} ask for the help and the version. */
  SideRequests(List<Probe> basics, Function<Probe, Run> runner) {
    this.basics = basics;
    this.runner = runner;
    this.ofBasics =
        new Lazy<>(
            () ->
                basics.stream()
                    .flatMap(probe -> routesOf(runner.apply(probe), SideRequests::saysNoLess))
                    .collect(Collectors.toSet()));
  }

  /**
   * Adds those that more than one of these calls makes. Each is of another command, and with no
   * network has done something or was turned down for its words.
   */
  void learnFrom(List<Run> offline) {
    List<String> routes =
        Futures.each(offline, run -> routesOf(run, SideRequests::endsAlike).toList()).stream()
            .flatMap(List::stream)
            .toList();
    ofCommands =
        routes.stream()
            .filter(route -> Collections.frequency(routes, route) > 1)
            .collect(Collectors.toSet());
  }

  /** If it misses the network, it says something there that it does not say with a server. */
  private static boolean saysNoLess(Run offline, Run served) {
    return offline.succeeded()
        && Sameness.answer(offline).lines().allMatch(Sameness.answer(served)::contains);
  }

  /** A warning beside its answer or its complaint may tell what came of the request. */
  private static boolean endsAlike(Run offline, Run served) {
    return offline.exitCode() == served.exitCode()
        && Sameness.mask(offline.out()).equals(Sameness.mask(served.out()))
        && (offline.succeeded()
            || offline.diagnosis().message().equals(served.diagnosis().message()));
  }

  private Stream<String> routesOf(Run offline, BiPredicate<Run, Run> doesWithout) {
    if (!offline.seen().traces().triedNetwork()) {
      return Stream.empty();
    }
    try {
      Run served = runner.apply(offline.probe().withStandIn(Backend.Service.USUAL));
      return doesWithout.test(offline, served)
          ? served.seen().requests().stream().map(SideRequests::route).distinct()
          : Stream.empty();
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
    return seen.withoutRequests(
        request -> ofBasics.get().contains(route(request)) || ofCommands.contains(route(request)));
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
