package dev.anc.probe.standin;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import com.sun.net.httpserver.HttpsConfigurator;
import com.sun.net.httpserver.HttpsServer;
import dev.anc.probe.Backend;
import dev.anc.probe.Daemons;
import dev.anc.probe.Patience;
import dev.anc.probe.Request;
import java.io.IOException;
import java.io.OutputStream;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.net.SocketTimeoutException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import javax.net.ssl.SSLContext;
import org.jspecify.annotations.Nullable;

/** The loopback server of one probe. It records each request. */
public final class BackendServer implements Server {
  private static final String FLUSH = "/.anc-flush";
  private static final int MAX_BODY = 1 << 16;
  private static final int MAX_REQUESTS = 200;
  private static final int HTTPS_PORT = 443;

  private final Backend backend;
  private final List<Request> requests = new CopyOnWriteArrayList<>();
  private final ExecutorService threads = Executors.newFixedThreadPool(8, Daemons.named("backend"));
  private final List<HttpServer> servers = new ArrayList<>();
  private final Set<String> served = ConcurrentHashMap.newKeySet();
  private final int port;

  /** Holds a closed backend's port, so that no other server can take it meanwhile. */
  private final Socket placeholder = new Socket();

  /** On any free port. */
  public BackendServer(Backend backend) throws IOException {
    this(backend, 0, null);
  }

  /** With {@code tls}, it also serves HTTPS on its usual port. */
  BackendServer(Backend backend, int port, @Nullable SSLContext tls) throws IOException {
    this.backend = backend;
    if (backend instanceof Backend.Closed) {
      placeholder.bind(loopback(port));
      this.port = placeholder.getLocalPort();
      return;
    }
    start(HttpServer.create(loopback(port), 0));
    this.port = servers.get(0).getAddress().getPort();
    if (tls != null) {
      HttpsServer secure = HttpsServer.create(loopback(HTTPS_PORT), 0);
      secure.setHttpsConfigurator(new HttpsConfigurator(tls));
      start(secure);
    }
  }

  static InetSocketAddress loopback(int port) throws IOException {
    return new InetSocketAddress(InetAddress.getByAddress(new byte[] {127, 0, 0, 1}), port);
  }

  private void start(HttpServer server) {
    server.setExecutor(threads);
    server.createContext("/", this::serve);
    server.createContext(FLUSH, exchange -> answer(204, "", exchange));
    server.start();
    servers.add(server);
  }

  @Override
  public String url() {
    return "http://127.0.0.1:" + port;
  }

  /**
   * A client that gave up at once may have left a request in the queue, so one of our own is sent
   * behind it, and all handlers are waited for.
   */
  @Override
  public List<Request> requests() throws IOException, InterruptedException {
    if (!servers.isEmpty()) {
      try (Socket own = new Socket(loopback(port).getAddress(), port)) {
        own.getOutputStream().write(("GET " + FLUSH + " HTTP/1.0\r\n\r\n").getBytes(UTF_8));
        if (!Patience.await(Duration.ofSeconds(5), millis -> isClosedWithin(own, millis))) {
          throw new IOException("anc's own server stopped answering");
        }
      }
      threads.shutdown();
      Patience.await(
          Duration.ofSeconds(1), millis -> threads.awaitTermination(millis, TimeUnit.MILLISECONDS));
    }
    return List.copyOf(requests);
  }

  private static boolean isClosedWithin(Socket socket, int millis) throws IOException {
    socket.setSoTimeout(millis);
    try {
      socket.getInputStream().transferTo(OutputStream.nullOutputStream());
      return true;
    } catch (SocketTimeoutException notYet) {
      return false;
    }
  }

  private void serve(HttpExchange exchange) throws IOException {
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
    exchange.getRequestBody().transferTo(OutputStream.nullOutputStream());
    // An exchange that is left open is a stall.
    if (backend instanceof Backend.Answers answers) {
      int status = answers.status();
      String error = "{\"error\":\"http_" + status + "\",\"message\":\"HTTP " + status + "\"}";
      answer(status, status < 400 ? "{}" : error, exchange);
    } else if (backend instanceof Backend.EmptyList) {
      answer(200, "[]", exchange);
    } else if (backend instanceof Backend.MadeUpRecord record) {
      boolean isFirst =
          served.add(exchange.getRequestMethod() + " " + exchange.getRequestURI().getPath());
      answer(200, UsualRecord.json(record.inAList(), isFirst), exchange);
    }
  }

  private static void answer(int status, String json, HttpExchange exchange) throws IOException {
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
    servers.forEach(server -> server.stop(0));
    threads.shutdownNow();
    placeholder.close();
  }
}
