package dev.anc.probe.standin;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.anc.probe.Daemons;
import dev.anc.text.Json;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.Writer;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicLong;

/** One end of the pipes to the stand-in's process. Both ends ask and answer, a JSON line each. */
final class Link {
  /** Answers what the other end asks. */
  @FunctionalInterface
  interface Clerk {
    JsonNode answer(JsonNode question) throws Exception;
  }

  private final Writer out;
  private final Clerk clerk;
  private final AtomicLong ids = new AtomicLong();
  private final Map<Long, CompletableFuture<JsonNode>> waiting = new ConcurrentHashMap<>();
  private final ExecutorService threads = Executors.newCachedThreadPool(Daemons.named("link"));
  private volatile boolean ended;

  Link(Writer out, Clerk clerk) {
    this.out = out;
    this.clerk = clerk;
  }

  /** Returns when the other end is gone. */
  void listen(BufferedReader in) {
    try (in) {
      for (String line = in.readLine(); line != null; line = in.readLine()) {
        Json.parse(line).ifPresent(this::take);
      }
    } catch (IOException ignored) {
      // Those who wait are told below.
    } finally {
      ended = true;
      waiting.values().forEach(each -> each.completeExceptionally(new IOException("it ended")));
      threads.shutdown();
    }
  }

  JsonNode ask(JsonNode question) throws IOException, InterruptedException {
    long id = ids.incrementAndGet();
    CompletableFuture<JsonNode> answer = new CompletableFuture<>();
    waiting.put(id, answer);
    try {
      if (ended) {
        throw new IOException("it ended");
      }
      send(Json.object().put("id", id).set("question", question));
      return answer.get();
    } catch (ExecutionException e) {
      throw e.getCause() instanceof IOException cause ? cause : new IOException(e);
    } finally {
      waiting.remove(id);
    }
  }

  private void take(JsonNode message) {
    long id = message.path("id").asLong();
    if (message.has("question")) {
      threads.execute(() -> answer(id, message.get("question")));
      return;
    }
    CompletableFuture<JsonNode> asked = waiting.getOrDefault(id, new CompletableFuture<>());
    if (message.has("error")) {
      asked.completeExceptionally(new IOException(message.get("error").asText()));
    } else {
      asked.complete(message.path("answer"));
    }
  }

  private void answer(long id, JsonNode question) {
    ObjectNode message = Json.object().put("id", id);
    try {
      message.set("answer", clerk.answer(question));
    } catch (Exception e) {
      message.put("error", String.valueOf(e instanceof ExecutionException ? e.getCause() : e));
    }
    try {
      send(message);
    } catch (IOException ignored) {
      // Nobody is left to hear it.
    }
  }

  private synchronized void send(JsonNode message) throws IOException {
    out.append(Json.compact(message)).append('\n').flush();
  }
}
