package dev.anc.probe.standin;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import com.sun.net.httpserver.HttpsConfigurator;
import com.sun.net.httpserver.HttpsServer;
import dev.anc.probe.Daemons;
import dev.anc.probe.Patience;
import dev.anc.probe.Request;
import dev.anc.probe.service.Conversation;
import dev.anc.probe.service.Reply;
import dev.anc.probe.service.Response;
import dev.anc.text.Content;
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
import java.util.TreeMap;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import javax.net.ssl.SSLContext;
import org.jspecify.annotations.Nullable;

/** The loopback server of one probe. It passes each request on. */
public final class BackendServer implements Server {
  private static final String FLUSH = "/.anc-flush";
  private static final int MAX_BODY = 1 << 16;
  private static final int HTTPS_PORT = 443;

  private final Function<Request, Reply> replies;
  private final ExecutorService threads = Executors.newFixedThreadPool(8, Daemons.named("backend"));
  private final List<HttpServer> servers = new ArrayList<>();
  private final int port;

  /** Holds a closed backend's port, so that no other server can take it meanwhile. */
  private final Socket placeholder = new Socket();

  /** On any free port. */
  public BackendServer(Conversation conversation) throws IOException {
    this(conversation.listens(), conversation::reply, 0, null);
  }

  /** With {@code tls}, it also serves HTTPS on its usual port. */
  BackendServer(
      boolean listens, Function<Request, Reply> replies, int port, @Nullable SSLContext tls)
      throws IOException {
    this.replies = replies;
    if (!listens) {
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
    server.createContext(
        FLUSH, exchange -> answer(new Response(204, Map.of(), Content.of("")), exchange));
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
  public void settle() throws IOException, InterruptedException {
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
    Reply reply =
        replies.apply(
            new Request(
                exchange.getRequestMethod(), exchange.getRequestURI().toString(), headers, body));
    exchange.getRequestBody().transferTo(OutputStream.nullOutputStream());
    // An exchange that is left open is a stall.
    if (reply instanceof Response response) {
      answer(response, exchange);
    } else if (reply == Reply.Withheld.DROP) {
      exchange.close();
    }
  }

  private static void answer(Response response, HttpExchange exchange) throws IOException {
    byte[] body = response.body().bytes();
    int status = response.status();
    boolean bodiless =
        status == 204
            || status == 304
            || exchange.getRequestMethod().equals("HEAD")
            || body.length == 0;
    try (exchange) {
      response.headers().forEach(exchange.getResponseHeaders()::set);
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
