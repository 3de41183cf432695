package dev.anc.material.service;

import com.fasterxml.jackson.databind.JsonNode;
import dev.anc.text.Url;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * One method on one path of a description.
 *
 * @param prefixes the paths of its servers
 * @param place what a report calls it
 */
record Operation(
    Description description,
    String method,
    PathPattern path,
    List<PathPattern> prefixes,
    JsonNode node,
    String place) {
  private static final Pattern MOUNT = Pattern.compile("api|rest|v\\d[\\w.]*");

  /**
   * A request for it.
   *
   * @param values of the path's parameters
   * @param looseness 0 if it starts with a server's path, 1 with none, 2 with another
   */
  record Match(Operation operation, Map<String, String> values, int looseness) {}

  /**
   * A tool that is given the stand-in's URL may leave out its server's path, or add a usual one.
   */
  Optional<Match> match(Url address) {
    return first(prefixes.stream().flatMap(prefix -> prefix.rest(address).stream()), 0)
        .or(() -> first(Stream.of(address), 1))
        .or(() -> first(unmounted(address), 2));
  }

  private Optional<Match> first(Stream<Url> addresses, int looseness) {
    return addresses
        .flatMap(address -> path.match(address).stream())
        .findFirst()
        .map(values -> new Match(this, values, looseness));
  }

  private static Stream<Url> unmounted(Url address) {
    long mounts = address.segments().stream().limit(3).takeWhile(MOUNT.asMatchPredicate()).count();
    return Stream.of(3, 2, 1).filter(count -> count <= mounts).map(address::after);
  }
}
