package dev.anc.probe.standin;

import dev.anc.probe.service.Response;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Locale;
import java.util.Set;
import org.apache.hc.core5.http.ClassicHttpResponse;
import org.apache.hc.core5.http.HttpException;
import org.apache.hc.core5.http.impl.io.DefaultHttpResponseWriter;
import org.apache.hc.core5.http.impl.io.SessionOutputBufferImpl;
import org.apache.hc.core5.http.io.SessionOutputBuffer;
import org.apache.hc.core5.http.message.BasicClassicHttpResponse;

/** Writes the responses on one connection. */
final class ResponseWriter {
  /** These describe the connection, so those of a recorded response would be wrong. */
  private static final Set<String> OWN_HEADERS =
      Set.of("connection", "content-length", "transfer-encoding");

  private final OutputStream out;
  private final SessionOutputBuffer buffer = new SessionOutputBufferImpl(8192);
  private final DefaultHttpResponseWriter writer = new DefaultHttpResponseWriter();

  ResponseWriter(OutputStream out) {
    this.out = out;
  }

  /** A status alone, after which the client goes on sending. */
  void goOn(int status) throws IOException {
    send(new BasicClassicHttpResponse(status), new byte[0]);
  }

  void answer(RequestReader.Head asked, Response response) throws IOException {
    int status = response.status();
    ClassicHttpResponse head = new BasicClassicHttpResponse(status);
    response
        .headers()
        .forEach(
            (name, value) -> {
              if (!OWN_HEADERS.contains(name.toLowerCase(Locale.ROOT))) {
                head.addHeader(name, value);
              }
            });
    byte[] body = response.body().bytes();
    boolean hasLength = status >= 200 && status != 204 && status != 304;
    if (hasLength) {
      head.addHeader("content-length", body.length);
    }
    if (!asked.keepsAlive()) {
      head.addHeader("connection", "close");
    }
    send(head, hasLength && !asked.method().equals("HEAD") ? body : new byte[0]);
  }

  private void send(ClassicHttpResponse head, byte[] body) throws IOException {
    try {
      writer.write(head, buffer, out);
    } catch (HttpException e) {
      throw new IOException(e);
    }
    buffer.write(body, out);
    buffer.flush(out);
  }
}
