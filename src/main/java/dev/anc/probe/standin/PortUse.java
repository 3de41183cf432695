package dev.anc.probe.standin;

import java.util.Set;

/**
 * What a probe did with the ports of its private network.
 *
 * @param refused those that it tried and on which nothing listened, not even the probe itself later
 * @param asked those on which it sent the server a request
 */
public record PortUse(Set<Integer> refused, Set<Integer> asked) {
  static final PortUse NONE = new PortUse(Set.of(), Set.of());
}
