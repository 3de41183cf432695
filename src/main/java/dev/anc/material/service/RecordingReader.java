package dev.anc.material.service;

import com.fasterxml.jackson.databind.JsonNode;
import dev.anc.text.Content;
import dev.anc.text.Url;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Reads HAR files and VCR cassettes, which differ in little but the names of their keys. */
final class RecordingReader {
  private static final int MAX_RECORDINGS = 10_000;
  private static final Pattern HOST = Pattern.compile("://(?:([^/@]*+)@)?([^/:?]*+)");

  private final List<Recording> recordings = new ArrayList<>();
  private final RecordedBodies bodies = new RecordedBodies();

  private RecordingReader() {}

  static List<Recording> read(List<Path> paths, DataFiles files, Notes notes) {
    RecordingReader reader = new RecordingReader();
    for (Path path : paths) {
      String name = files.shown(path);
      try {
        reader.addAll(name, files.read(path), notes);
      } catch (IOException e) {
        notes.passOver(name, DataFiles.causeOf(e));
      }
    }
    return List.copyOf(reader.recordings);
  }

  private void addAll(String name, JsonNode root, Notes notes) throws IOException {
    JsonNode entries = first(root, "/log/entries", "/interactions", "/http_interactions");
    if (!entries.isArray()) {
      throw new IOException(
          "it has no list under `log.entries`, `interactions` or `http_interactions`");
    }
    Credentials secrets = new Credentials();
    for (int i = 0; i < entries.size(); i++) {
      String place = name + " (entry " + (i + 1) + ")";
      if (recordings.size() == MAX_RECORDINGS) {
        notes.passOver(place + " and all after it", "the limit is 10,000 recorded requests");
        return;
      }
      try {
        add(entries.get(i).path("request"), entries.get(i).path("response"), place, secrets);
      } catch (IOException e) {
        notes.passOver(place, String.valueOf(e.getMessage()));
      }
    }
  }

  private void add(JsonNode request, JsonNode response, String place, Credentials secrets)
      throws IOException {
    String url = first(request, "/url", "/uri").asText();
    JsonNode code = first(response, "/status/code", "/code", "/status_code", "/status");
    if (url.isEmpty() || !request.path("method").isTextual() || code.asInt(-1) < 0) {
      throw new IOException("it lacks the method, the URL or the status");
    }
    Url address = Url.of(url);
    Map<String, String> asked = headers(request);
    Map<String, String> answered = headers(response);
    String sent = new String(RecordedBodies.stored(request), StandardCharsets.UTF_8);
    Matcher host = HOST.matcher(url);
    boolean hasHost = host.find();
    secrets.learn(asked, address, sent, hasHost && host.group(1) != null ? host.group(1) : "");
    secrets.learnHeaders(answered);
    int status = code.asInt();
    // A browser records 0 for a request that it gave up, and may leave out a body to save room.
    boolean lacksItsBody =
        response.at("/content/size").asLong() > 0 && !response.path("content").has("text");
    if (status < 200 || status > 599 || status == 304 || lacksItsBody) {
      return;
    }
    Content body = bodies.unpacked(response, answered.getOrDefault("content-encoding", ""));
    secrets.learnBody(body.isBinary() ? "" : body.data());
    if (!response.at("/content/mimeType").asText().isEmpty()) {
      answered.putIfAbsent("content-type", response.at("/content/mimeType").asText());
    }
    recordings.add(
        new Recording(
            request.path("method").asText().toUpperCase(Locale.ROOT),
            hasHost ? host.group(2) : "",
            address,
            Question.of(address, asked, sent),
            status,
            answered,
            body.from(place),
            secrets));
  }

  /** A list of names and values, or a table of values or of lists of them. */
  private static Map<String, String> headers(JsonNode message) {
    JsonNode all = message.path("headers");
    Stream<Map.Entry<String, JsonNode>> pairs =
        all.isArray()
            ? all.valueStream()
                .map(each -> Map.entry(each.path("name").asText(), each.path("value")))
            : all.propertyStream();
    return pairs.collect(
        Collectors.toMap(
            pair -> pair.getKey().toLowerCase(Locale.ROOT),
            pair -> text(pair.getValue()),
            (one, other) -> one + ", " + other,
            HashMap::new));
  }

  private static String text(JsonNode value) {
    return value.isArray()
        ? value.valueStream().map(RecordingReader::text).collect(Collectors.joining(", "))
        : new String(RecordedBodies.bytes(value), StandardCharsets.UTF_8);
  }

  private static JsonNode first(JsonNode node, String... pointers) {
    return Stream.of(pointers)
        .map(node::at)
        .filter(found -> !found.isMissingNode())
        .findFirst()
        .orElse(node.at(pointers[0]));
  }
}
