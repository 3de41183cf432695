package dev.anc.probe.service;

import dev.anc.probe.Request;
import dev.anc.text.Parts;
import dev.anc.text.Url;
import dev.anc.text.Words;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * What a request asks for.
 *
 * @param segments of its path, decoded, without the ending
 * @param ending {@code .json} if its path ends in that, else empty
 * @param query the first value of each name
 */
public record Address(
    String method, String origin, List<String> segments, String ending, Map<String, String> query) {
  private static final Set<String> COLLECTIONS =
      Words.set("search list all history feed people children timeline");
  private static final Set<String> SINGLE = Words.set("status settings stats details analysis dns");
  private static final Set<String> POSITIONS =
      Words.set(
          "page offset cursor after start start-at skip marker next from max-id since-id page-token pagetoken starting-after page-number continuation-token next-token");
  private static final Set<String> SIZES =
      Words.set(
          "per-page perpage page-size pagesize limit size count first max-results maxresults top");

  public static Address of(Request request) {
    Url url = Url.of(request.target());
    String path = Parts.before(request.target(), "?");
    String bare = Parts.withoutSuffix(path, ".json");
    String host = request.headers().getOrDefault("host", "localhost");
    return new Address(
        request.method(),
        (host.startsWith("127.") || host.startsWith("localhost") ? "http://" : "https://") + host,
        Url.of(bare).segments(),
        path.substring(bare.length()),
        firstOfEach(url.query()));
  }

  static Map<String, String> firstOfEach(List<Map.Entry<String, String>> pairs) {
    Map<String, String> fields = new LinkedHashMap<>();
    pairs.forEach(pair -> fields.putIfAbsent(pair.getKey(), pair.getValue()));
    return fields;
  }

  /** The same for all records of a kind, as in {@code GET /items/{id}}. */
  public String route() {
    return method + " " + template();
  }

  private String template() {
    return IntStream.range(0, segments.size())
        .mapToObj(i -> isId(i) ? "{id}" : segments.get(i))
        .collect(Collectors.joining("/", "/", ending));
  }

  String path() {
    return "/" + String.join("/", segments);
  }

  /** A number behind {@code api} or at the start is a version. */
  private boolean isId(int index) {
    String segment = segments.get(index);
    boolean mayBeAVersion = index == 0 || segments.get(index - 1).equals("api");
    return segment.contains(Markers.GIVEN_NAME)
        || segment.contains(Markers.TEXT)
        || (!mayBeAVersion && Character.isDigit(segment.charAt(0)));
  }

  /** The record that its path ends in. */
  Optional<String> id() {
    int last = segments.size() - 1;
    return last >= 0 && isId(last) ? Optional.of(segments.get(last)) : Optional.empty();
  }

  /** The path of the records among which it asks. */
  String collection() {
    return "/"
        + String.join("/", segments.subList(0, segments.size() - (id().isPresent() ? 1 : 0)));
  }

  /** The last part of its path that is no id; empty if there is none. */
  public String noun() {
    return IntStream.iterate(segments.size() - 1, i -> i >= 0, i -> i - 1)
        .filter(i -> !isId(i))
        .mapToObj(segments::get)
        .findFirst()
        .orElse("");
  }

  boolean namesACollection() {
    List<String> words = Words.of(noun());
    return id().isEmpty()
        && !words.isEmpty()
        && (words.stream().anyMatch(COLLECTIONS::contains)
            || (FieldType.isPlural(words.get(words.size() - 1)) && !SINGLE.contains(noun())));
  }

  boolean isARead() {
    return method.equals("GET") || method.equals("HEAD");
  }

  /** The parts of its query that say where a page starts. */
  public Map<String, String> position() {
    Map<String, String> position = new TreeMap<>(query);
    position.keySet().removeIf(name -> !POSITIONS.contains(Words.kebab(name)));
    return position;
  }

  /** How many records it asks for. */
  public Optional<Integer> pageSize() {
    return query.entrySet().stream()
        .filter(each -> SIZES.contains(Words.kebab(each.getKey())))
        .map(Map.Entry::getValue)
        .filter(value -> value.length() < 7 && Parts.isDigits(value))
        .map(Integer::valueOf)
        .findFirst();
  }
}
