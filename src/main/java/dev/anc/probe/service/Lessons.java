package dev.anc.probe.service;

import dev.anc.probe.Request;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * What has been learnt of the answers that a tool expects. A lesson holds for its own route alone.
 *
 * @param bareLists whether a list comes with no envelope, where its route has no lesson on that
 * @param textIds whether ids are texts, likewise
 * @param byRoute the latest last
 */
public record Lessons(boolean bareLists, boolean textIds, Map<String, List<Lesson>> byRoute) {
  public static final Lessons NONE = new Lessons(false, false, Map.of());

  public Lessons {
    byRoute = Map.copyOf(byRoute);
  }

  public List<Lesson> of(Request request) {
    return byRoute.getOrDefault(routeOf(request), List.of());
  }

  /** Remote calls share their path, so each has a route by its name. */
  public static String routeOf(Request request) {
    return Address.of(request).route()
        + RemoteCall.of(request).map(call -> " " + call.name()).orElse("");
  }

  public Lessons plus(Request request, List<Lesson> more) {
    Map<String, List<Lesson>> all = new HashMap<>(byRoute);
    all.put(
        routeOf(request),
        Stream.concat(of(request).stream().filter(old -> !more.contains(old)), more.stream())
            .toList());
    return new Lessons(bareLists, textIds, all);
  }

  /** A service mostly has one style, so that of the learnt routes is the first try for the rest. */
  public Lessons asAStyle() {
    return new Lessons(
        bareLists
            || byRoute.values().stream()
                .anyMatch(
                    some ->
                        last(some, Lesson.Shape.class).equals(Optional.of(Lesson.Shape.BARE_LIST))),
        textIds
            || byRoute.values().stream()
                .anyMatch(some -> some.contains(new Lesson.Field("id", FieldType.TEXT))),
        byRoute);
  }

  public static <T extends Lesson> Optional<T> last(List<Lesson> lessons, Class<T> kind) {
    return lessons.stream()
        .filter(kind::isInstance)
        .map(kind::cast)
        .reduce((earlier, later) -> later);
  }

  /** With the lessons of the other one, on each route that has none here. */
  public Lessons filledFrom(Lessons other) {
    Map<String, List<Lesson>> all = new HashMap<>(other.byRoute);
    all.putAll(byRoute);
    return new Lessons(bareLists, textIds, all);
  }

  /**
   * Those that are about the form of these answers, and not about what one command needs to find.
   */
  public Lessons onTheFormOf(List<Request> requests) {
    Lessons kept = NONE;
    for (Request request : requests) {
      List<Lesson> ofTheForm =
          of(request).stream()
              .filter(
                  lesson ->
                      !(lesson instanceof Lesson.OtherState)
                          && !lesson.equals(new Lesson.Status(404)))
              .toList();
      kept = ofTheForm.isEmpty() ? kept : kept.plus(request, ofTheForm);
    }
    return kept;
  }
}
