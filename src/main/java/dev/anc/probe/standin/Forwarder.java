package dev.anc.probe.standin;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.anc.probe.Request;
import dev.anc.probe.service.Response;
import dev.anc.text.Content;
import java.io.IOException;
import java.net.Socket;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.apache.hc.core5.http.ClassicHttpRequest;
import org.apache.hc.core5.http.ClassicHttpResponse;
import org.apache.hc.core5.http.ContentType;
import org.apache.hc.core5.http.Header;
import org.apache.hc.core5.http.HttpEntity;
import org.apache.hc.core5.http.HttpException;
import org.apache.hc.core5.http.config.Http1Config;
import org.apache.hc.core5.http.impl.io.DefaultBHttpClientConnection;
import org.apache.hc.core5.http.impl.io.HttpRequestExecutor;
import org.apache.hc.core5.http.io.entity.ByteArrayEntity;
import org.apache.hc.core5.http.message.BasicClassicHttpRequest;
import org.apache.hc.core5.http.protocol.HttpCoreContext;

/** Sends a request to a port of loopback, in the network of the calling thread. */
final class Forwarder {
  private static final int MAX_BODY = 4 << 20;
  private static final int SILENCE_MILLIS = 60_000;

  /** They hold for one connection. Without the last, answers come unpacked and can be read. */
  private static final Set<String> NOT_PASSED =
      Set.of(
          "content-length",
          "transfer-encoding",
          "connection",
          "keep-alive",
          "expect",
          "accept-encoding");

  private Forwarder() {}

  static Response send(Request request, int port) throws IOException {
    try (Socket socket = new Socket();
        DefaultBHttpClientConnection connection =
            new DefaultBHttpClientConnection(Http1Config.DEFAULT)) {
      socket.connect(WebServer.loopback(port));
      socket.setSoTimeout(SILENCE_MILLIS);
      connection.bind(socket);
      return read(
          new HttpRequestExecutor()
              .execute(written(request), connection, HttpCoreContext.create()));
    } catch (HttpException notHttp) {
      throw new IOException(notHttp);
    }
  }

  private static ClassicHttpRequest written(Request request) {
    ClassicHttpRequest sent =
        new BasicClassicHttpRequest(request.method(), null, null, request.target());
    request.headers().forEach(sent::setHeader);
    NOT_PASSED.forEach(sent::removeHeaders);
    byte[] body = request.body().getBytes(UTF_8);
    sent.setHeader("content-length", body.length);
    sent.setHeader("connection", "close");
    sent.setEntity(new ByteArrayEntity(body, ContentType.DEFAULT_BINARY));
    return sent;
  }

  private static Response read(ClassicHttpResponse got) throws IOException {
    Map<String, String> headers = new TreeMap<>();
    for (Header header : got.getHeaders()) {
      headers.putIfAbsent(header.getName().toLowerCase(Locale.ROOT), header.getValue());
    }
    headers.keySet().removeAll(NOT_PASSED);
    HttpEntity entity = got.getEntity();
    byte[] body = entity == null ? new byte[0] : entity.getContent().readNBytes(MAX_BODY);
    return new Response(got.getCode(), headers, Content.of(body));
  }
}
