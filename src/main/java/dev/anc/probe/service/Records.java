package dev.anc.probe.service;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.anc.probe.Request;
import dev.anc.text.Json;
import dev.anc.text.Url;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;

/**
 * What the server remembers: the writes that it has accepted. They are laid over each later answer,
 * whichever responder gave that. It is a value, so each state of exploring has its own.
 */
public record Records(List<Entry> entries, List<Request> passedOn) {
  public static final Records NONE = new Records(List.of(), List.of());

  private static final int MAX_ENTRIES = 200;

  /** One record that was created, changed or deleted, with the fields that were sent for it. */
  record Entry(
      String collection, String id, Map<String, String> fields, boolean isNew, boolean isGone) {
    boolean isCalled(String word) {
      return id.equals(word)
          || Stream.of("name", "slug", "key").map(fields::get).anyMatch(word::equals);
    }

    boolean is(JsonNode record) {
      return Stream.of("id", "name", "slug", "key")
          .anyMatch(field -> id.equals(record.path(field).asText()));
    }
  }

  /** With the write of a request that has succeeded. */
  Records after(Request request) {
    Address address = Address.of(request);
    if (address.isARead()
        || entries.size() == MAX_ENTRIES
        || GraphQl.of(request).isPresent()
        || RemoteCall.of(request).isPresent()) {
      return this;
    }
    Map<String, String> sent = sent(request);
    List<Entry> all = new ArrayList<>(entries);
    if (address.id().isPresent()) {
      Entry old =
          find(address)
              .orElse(new Entry(address.collection(), address.id().get(), Map.of(), false, false));
      Map<String, String> fields = new TreeMap<>(old.fields());
      fields.putAll(sent);
      all.remove(old);
      all.add(
          new Entry(
              old.collection(), old.id(), fields, old.isNew(), request.method().equals("DELETE")));
    } else if (request.method().equals("POST") && address.namesACollection()) {
      String id = Integer.toString(Markers.NUMBER + 1 + all.size());
      sent.put("id", id);
      all.add(new Entry(address.collection(), id, sent, true, false));
    }
    return new Records(List.copyOf(all), passedOn);
  }

  /** A mock keeps its own records, so it must get each of its writes again after a new start. */
  Records afterPassingOn(Request request) {
    return request.mutates() && passedOn.size() < MAX_ENTRIES
        ? new Records(entries, Stream.concat(passedOn.stream(), Stream.of(request)).toList())
        : this;
  }

  /** A PUT makes a deleted record anew. */
  boolean lacks(Address address) {
    return !address.method().equals("PUT") && find(address).filter(Entry::isGone).isPresent();
  }

  /** The response as it is with these writes, those of the request itself included. */
  Response over(Response response, Address address) {
    List<Entry> own =
        entries.stream().filter(each -> each.collection().equals(address.collection())).toList();
    JsonNode answer = own.isEmpty() ? null : response.tree().orElse(null);
    if (answer == null) {
      return response;
    }
    if (address.id().isEmpty() && address.isARead()) {
      for (ArrayNode list : Trees.lists(answer)) {
        ObjectNode model = list.get(0).deepCopy();
        own.forEach(entry -> place(entry, list, model));
      }
    } else {
      (address.id().isPresent() ? find(address) : Optional.of(own.get(own.size() - 1)))
          .ifPresent(
              entry -> Trees.subjects(answer).forEach(record -> Trees.put(record, entry.fields())));
    }
    return response.withBody(answer);
  }

  private static void place(Entry entry, ArrayNode list, ObjectNode model) {
    if (entry.isNew() && !entry.isGone()) {
      list.add(Trees.put(model.deepCopy(), entry.fields()));
    } else if (entry.isGone()) {
      list.removeIf(entry::is);
    } else {
      list.valueStream()
          .filter(entry::is)
          .forEach(each -> Trees.put((ObjectNode) each, entry.fields()));
    }
  }

  private Optional<Entry> find(Address address) {
    return entries.stream()
        .filter(
            each ->
                each.collection().equals(address.collection())
                    && address.id().filter(each::isCalled).isPresent())
        .reduce((earlier, later) -> later);
  }

  /** The plain fields of a form or a JSON body, which may stand in an envelope. */
  private static Map<String, String> sent(Request request) {
    Map<String, String> fields = new TreeMap<>();
    Optional<JsonNode> json = Json.parse(request.body());
    if (json.isEmpty()) {
      fields.putAll(Address.firstOfEach(Url.pairs(request.body())));
    }
    json
        .map(
            body ->
                body.size() == 1 && body.elements().next().isObject()
                    ? body.elements().next()
                    : body)
        .stream()
        .flatMap(JsonNode::propertyStream)
        .filter(field -> field.getValue().isValueNode() && !field.getValue().isNull())
        .forEach(field -> fields.put(field.getKey(), field.getValue().asText()));
    fields.remove("id");
    return fields;
  }
}
