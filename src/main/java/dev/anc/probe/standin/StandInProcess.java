package dev.anc.probe.standin;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import dev.anc.probe.Daemons;
import dev.anc.probe.Request;
import dev.anc.probe.isolation.Libc;
import dev.anc.probe.service.Reply;
import dev.anc.text.Json;
import java.io.BufferedReader;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.OutputStreamWriter;
import java.nio.file.Path;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;

/**
 * The process behind {@link StandIn}. It runs in a user namespace of its own, where it may make
 * network namespaces, and has no network itself. It passes each request on to anc, and ends with
 * its stdin.
 */
public final class StandInProcess {
  private record Open(ExecutorService thread, PrivateNetwork network) {}

  private final Map<Long, Open> open = new ConcurrentHashMap<>();
  private final Libc libc;
  private final AnyHost tls;
  private final Link link =
      new Link(
          new OutputStreamWriter(new FileOutputStream(FileDescriptor.out), UTF_8), this::answer);

  private StandInProcess(Libc libc, AnyHost tls) {
    this.libc = libc;
    this.tls = tls;
  }

  /** The one argument is the folder for the authority's certificate. */
  public static void main(String[] args) throws IOException {
    Path folder = Path.of(args[0]);
    new StandInProcess(Libc.load(folder), new AnyHost(folder))
        .link.listen(new BufferedReader(new InputStreamReader(System.in, UTF_8)));
    // The servers of probes that were still running would keep the JVM alive.
    Runtime.getRuntime().halt(0);
  }

  private JsonNode answer(JsonNode order) throws ExecutionException, InterruptedException {
    if (order.has("pass")) {
      PrivateNetwork network =
          Objects.requireNonNull(open.get(order.get("pass").asLong())).network();
      return Wire.of(network.passOn(Wire.request(order), order.path("port").asInt()));
    }
    return order.has("open")
        ? open(order.get("open").asLong(), Wire.ports(order.path("ports")))
        : close(Objects.requireNonNull(open.remove(order.path("close").asLong())));
  }

  private JsonNode open(long id, Set<Integer> ports)
      throws ExecutionException, InterruptedException {
    ExecutorService thread = Executors.newSingleThreadExecutor(Daemons.named("network"));
    PrivateNetwork network =
        thread
            .submit(() -> new PrivateNetwork(libc, ports, request -> reply(id, request), tls))
            .get();
    String namespaces = thread.submit(network::namespaces).get();
    open.put(id, new Open(thread, network));
    return Json.object().put("namespaces", namespaces);
  }

  private Reply reply(long id, Request request) {
    try {
      return Wire.reply(link.ask(Wire.of(request).put("network", id)));
    } catch (IOException | InterruptedException ending) {
      return Reply.Withheld.DROP;
    }
  }

  private static JsonNode close(Open done) throws ExecutionException, InterruptedException {
    try {
      return done.thread().submit(() -> settled(done.network())).get();
    } finally {
      done.thread().shutdown();
    }
  }

  private static JsonNode settled(PrivateNetwork network) throws IOException, InterruptedException {
    try (network) {
      return Wire.of(network.settle());
    }
  }
}
