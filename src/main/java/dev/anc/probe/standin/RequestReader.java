package dev.anc.probe.standin;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.anc.probe.Request;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.URI;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.zip.GZIPInputStream;
import org.apache.hc.core5.http.ClassicHttpRequest;
import org.apache.hc.core5.http.ContentLengthStrategy;
import org.apache.hc.core5.http.Header;
import org.apache.hc.core5.http.HttpException;
import org.apache.hc.core5.http.HttpRequestFactory;
import org.apache.hc.core5.http.HttpVersion;
import org.apache.hc.core5.http.config.Http1Config;
import org.apache.hc.core5.http.impl.DefaultContentLengthStrategy;
import org.apache.hc.core5.http.impl.io.ChunkedInputStream;
import org.apache.hc.core5.http.impl.io.ContentLengthInputStream;
import org.apache.hc.core5.http.impl.io.DefaultHttpRequestParser;
import org.apache.hc.core5.http.impl.io.SessionInputBufferImpl;
import org.apache.hc.core5.http.io.SessionInputBuffer;
import org.apache.hc.core5.http.message.BasicClassicHttpRequest;
import org.apache.hc.core5.http.message.LazyLineParser;

/** Reads the requests on one connection. A target is taken as it is sent, valid URI or not. */
final class RequestReader {
  /** How much of a body is kept. */
  static final int MAX_BODY = 1 << 16;

  private static final int MAX_LINE = 1 << 16;
  private static final Http1Config LIMITS =
      Http1Config.custom().setMaxLineLength(MAX_LINE).setMaxHeaderCount(200).build();
  private static final Pattern ABSOLUTE =
      Pattern.compile("(?is)[a-z]+://(?:[^/?]*@)?([^/?]*)/?(.*)");

  /** A request up to its body. */
  record Head(String method, String target, Map<String, String> headers, boolean keepsAlive) {
    boolean awaitsLeave() {
      return "100-continue".equalsIgnoreCase(headers.get("expect"));
    }
  }

  /** The library's own factory parses the target. */
  private static final class AnyTarget implements HttpRequestFactory<ClassicHttpRequest> {
    @Override
    public ClassicHttpRequest newHttpRequest(String method, String target) {
      return new BasicClassicHttpRequest(method, null, null, target);
    }

    @Override
    public ClassicHttpRequest newHttpRequest(String method, URI target) {
      return newHttpRequest(method, target.toString());
    }
  }

  private final InputStream in;
  private final SessionInputBuffer buffer = new SessionInputBufferImpl(8192, MAX_LINE);
  private final DefaultHttpRequestParser parser =
      new DefaultHttpRequestParser(LIMITS, LazyLineParser.INSTANCE, new AnyTarget());
  private InputStream body = InputStream.nullInputStream();

  RequestReader(InputStream in) {
    this.in = in;
  }

  /** The next request's head; empty at the end, and for anything that is not HTTP/1. */
  Optional<Head> head() throws IOException {
    try {
      ClassicHttpRequest sent = parser.parse(buffer, in);
      if (sent == null || sent.getVersion().getMajor() != 1) {
        return Optional.empty();
      }
      long length = DefaultContentLengthStrategy.INSTANCE.determineLength(sent);
      body =
          length == ContentLengthStrategy.CHUNKED
              ? new ChunkedInputStream(buffer, in, LIMITS)
              : new ContentLengthInputStream(buffer, in, Math.max(length, 0));
      return Optional.of(headOf(sent));
    } catch (HttpException | IllegalArgumentException notHttp) {
      return Optional.empty();
    }
  }

  private static Head headOf(ClassicHttpRequest sent) {
    Map<String, String> headers = new TreeMap<>();
    for (Header header : sent.getHeaders()) {
      headers.merge(
          header.getName().toLowerCase(Locale.ROOT),
          asUtf8(header.getValue()),
          (first, second) -> first + ", " + second);
    }
    // A request looks the same whether or not it was sent to a proxy.
    headers.remove("proxy-connection");
    String target = asUtf8(sent.getPath());
    Matcher absolute = ABSOLUTE.matcher(target);
    if (absolute.matches()) {
      headers.put("host", absolute.group(1));
      target = "/" + absolute.group(2);
    }
    boolean keepsAlive =
        sent.getVersion().greaterEquals(HttpVersion.HTTP_1_1)
            && !headers.getOrDefault("connection", "").toLowerCase(Locale.ROOT).contains("close");
    return new Head(sent.getMethod(), target, headers, keepsAlive);
  }

  private static String asUtf8(String bytes) {
    return new String(bytes.getBytes(ISO_8859_1), UTF_8);
  }

  /** The request, with the start of its body. */
  Request request(Head head) throws IOException {
    byte[] start = body.readNBytes(MAX_BODY);
    boolean isPacked = "gzip".equalsIgnoreCase(head.headers().get("content-encoding"));
    return new Request(
        head.method(),
        head.target(),
        head.headers(),
        new String(isPacked ? unpacked(start) : start, UTF_8));
  }

  void skipRestOfBody() throws IOException {
    body.transferTo(OutputStream.nullOutputStream());
  }

  /** As much as can be unpacked; the bytes themselves if that is nothing. */
  private static byte[] unpacked(byte[] packed) {
    ByteArrayOutputStream plain = new ByteArrayOutputStream();
    try (InputStream gzip = new GZIPInputStream(new ByteArrayInputStream(packed))) {
      byte[] piece = new byte[4096];
      for (int n = gzip.read(piece); n > 0 && plain.size() < MAX_BODY; n = gzip.read(piece)) {
        plain.write(piece, 0, Math.min(n, MAX_BODY - plain.size()));
      }
      return plain.toByteArray();
    } catch (IOException cutOrBroken) {
      return plain.size() == 0 ? packed : plain.toByteArray();
    }
  }
}
