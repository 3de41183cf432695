package dev.anc.probe;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/** The loopback server of one probe. It records each request. */
final class BackendServer implements AutoCloseable {
  private static final String FLUSH = "/.anc-flush";
  private static final int MAX_BODY = 1 << 16;
  private static final int MAX_REQUESTS = 200;

  private final List<Request> requests = new CopyOnWriteArrayList<>();
  private final ExecutorService threads = Executors.newFixedThreadPool(4, Daemons.named("backend"));
  private final int port;
  private final @Nullable HttpServer server;

  /** Holds a closed backend's port, so that no other server can take it meanwhile. */
  private final Socket placeholder = new Socket();

  BackendServer(Backend backend) throws IOException {
    InetSocketAddress anyPort =
        new InetSocketAddress(InetAddress.getByAddress(new byte[] {127, 0, 0, 1}), 0);
    if (backend instanceof Backend.Closed) {
      placeholder.bind(anyPort);
      server = null;
      port = placeholder.getLocalPort();
      return;
    }
    server = HttpServer.create(anyPort, 0);
    server.setExecutor(threads);
    server.createContext("/", exchange -> serve(backend, exchange));
    server.createContext(FLUSH, exchange -> answer(204, exchange));
    server.start();
    port = server.getAddress().getPort();
  }

  String url() {
    return "http://127.0.0.1:" + port;
  }

  /**
   * The requests so far. A client that gave up at once may have left one in the queue, so a request
   * of our own is sent behind it, and all handlers are waited for.
   */
  List<Request> requests() throws IOException, InterruptedException {
    if (server != null) {
      try (Socket own = new Socket(server.getAddress().getAddress(), port)) {
        own.setSoTimeout(5000);
        own.getOutputStream().write(("GET " + FLUSH + " HTTP/1.0\r\n\r\n").getBytes(UTF_8));
        own.getInputStream().readAllBytes();
      }
      threads.shutdown();
      threads.awaitTermination(1, TimeUnit.SECONDS);
    }
    return List.copyOf(requests);
  }

  private void serve(Backend backend, HttpExchange exchange) throws IOException {
    Map<String, String> headers = new TreeMap<>();
    exchange
        .getRequestHeaders()
        .forEach(
            (name, values) ->
                headers.put(name.toLowerCase(Locale.ROOT), String.join(", ", values)));
    String body = new String(exchange.getRequestBody().readNBytes(MAX_BODY), UTF_8);
    if (requests.size() < MAX_REQUESTS) {
      requests.add(
          new Request(
              exchange.getRequestMethod(), exchange.getRequestURI().toString(), headers, body));
    }
    // An exchange that is left open is a stall.
    if (backend instanceof Backend.Answers answers) {
      answer(answers.status(), exchange);
    }
  }

  private static void answer(int status, HttpExchange exchange) throws IOException {
    String json =
        status < 400
            ? "{}"
            : "{\"error\":\"http_" + status + "\",\"message\":\"HTTP " + status + "\"}";
    byte[] body = json.getBytes(UTF_8);
    boolean bodiless = status == 204 || status == 304 || exchange.getRequestMethod().equals("HEAD");
    try (exchange) {
      exchange.getResponseHeaders().set("Content-Type", "application/json");
      exchange.sendResponseHeaders(status, bodiless ? -1 : body.length);
      if (!bodiless) {
        exchange.getResponseBody().write(body);
      }
    }
  }

  @Override
  public void close() throws IOException {
    if (server != null) {
      server.stop(0);
    }
    threads.shutdownNow();
    placeholder.close();
  }
}
