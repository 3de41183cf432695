package dev.anc.probe.standin;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.anc.probe.Backend;
import dev.anc.probe.Daemons;
import dev.anc.probe.Request;
import dev.anc.text.Json;
import java.io.BufferedReader;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.OutputStream;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import javax.net.ssl.SSLContext;

/**
 * The process behind {@link StandIn}. It runs in a user namespace of its own, where it may make
 * network namespaces, and has no network itself. It answers each JSON line on stdin with one on
 * stdout, and ends with its stdin.
 */
public final class StandInProcess {
  private record Open(ExecutorService thread, PrivateNetwork network) {}

  private final Map<String, Open> open = new HashMap<>();
  private final SSLContext tls;

  private StandInProcess(SSLContext tls) {
    this.tls = tls;
  }

  /** The one argument is the folder for the authority's certificate. */
  public static void main(String[] args)
      throws IOException, GeneralSecurityException, InterruptedException {
    Authority authority = new Authority();
    authority.publish(Path.of(args[0], Trust.PEM), Path.of(args[0], Trust.KEY_STORE));
    StandInProcess process = new StandInProcess(AnyHost.context(authority));
    try (BufferedReader in = new BufferedReader(new InputStreamReader(System.in, UTF_8));
        OutputStream out = new FileOutputStream(FileDescriptor.out)) {
      for (String line = in.readLine(); line != null; line = in.readLine()) {
        JsonNode answer = process.answer(Json.parse(line).orElseThrow());
        out.write((Json.compact(answer) + "\n").getBytes(UTF_8));
      }
    } finally {
      // The servers of probes that were still running would keep the JVM alive.
      Runtime.getRuntime().halt(0);
    }
  }

  private JsonNode answer(JsonNode order) throws InterruptedException {
    try {
      return order.has("open")
          ? open(Backend.named(order.get("open").asText()))
          : close(Objects.requireNonNull(open.remove(order.path("close").asText())));
    } catch (ExecutionException e) {
      return Json.object().put("error", String.valueOf(e.getCause()));
    }
  }

  private JsonNode open(Backend backend) throws ExecutionException, InterruptedException {
    ExecutorService thread = Executors.newSingleThreadExecutor(Daemons.named("network"));
    PrivateNetwork network = thread.submit(() -> new PrivateNetwork(backend, tls)).get();
    String namespaces = thread.submit(network::namespaces).get();
    open.put(namespaces, new Open(thread, network));
    return Json.object().put("namespaces", namespaces);
  }

  private static JsonNode close(Open done) throws ExecutionException, InterruptedException {
    try {
      return done.thread().submit(() -> requestsOf(done.network())).get();
    } finally {
      done.thread().shutdown();
    }
  }

  private static JsonNode requestsOf(PrivateNetwork network)
      throws IOException, InterruptedException {
    ObjectNode answer = Json.object();
    ArrayNode requests = answer.putArray("requests");
    try (network) {
      for (Request request : network.requests()) {
        ObjectNode json =
            requests
                .addObject()
                .put("method", request.method())
                .put("target", request.target())
                .put("body", request.body());
        request.headers().forEach(json.putObject("headers")::put);
      }
    }
    return answer;
  }
}
