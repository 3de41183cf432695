package dev.anc.probe.standin;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.anc.probe.Request;
import dev.anc.probe.service.Reply;
import dev.anc.probe.service.Response;
import dev.anc.text.Content;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.net.InetAddress;
import java.net.Socket;
import java.net.SocketTimeoutException;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class WebServerTest {
  private static final String OK = "HTTP/1.1 200 OK\r\ncontent-length: 2\r\n\r\n";

  private final List<Request> requests = new CopyOnWriteArrayList<>();
  private volatile Reply reply = new Response(200, Map.of(), Content.of("hi"));
  private WebServer server;
  private Socket client;

  @BeforeEach
  void connect() throws IOException {
    server =
        new WebServer(
            request -> {
              requests.add(request);
              return reply;
            },
            null);
    client = new Socket(InetAddress.getLoopbackAddress(), server.listen(0));
  }

  @AfterEach
  void close() throws IOException {
    client.close();
    server.close();
  }

  private void send(String bytes) throws IOException {
    client.getOutputStream().write(bytes.getBytes(ISO_8859_1));
  }

  private String rest() throws IOException {
    return new String(client.getInputStream().readAllBytes(), UTF_8);
  }

  private String answerTo(String bytes) throws IOException {
    send(bytes);
    client.shutdownOutput();
    return rest();
  }

  @ParameterizedTest
  @ValueSource(strings = {"/?q={x}", "/a|b", "/^", "/[id]", "/100%", "//users", "/é", "*"})
  void takesATargetThatIsNoUri(String target) throws IOException {
    String sent = new String(target.getBytes(UTF_8), ISO_8859_1);
    assertThat(answerTo("GET " + sent + " HTTP/1.1\r\n\r\n")).isEqualTo(OK + "hi");
    assertThat(requests).extracting(Request::target).containsExactly(target);
  }

  @Test
  void aTargetForAProxyBecomesAHostAndAPath() throws IOException {
    answerTo("GET http://me@a.test:81?q=/1 HTTP/1.1\r\nProxy-Connection: keep-alive\r\n\r\n");
    assertThat(requests)
        .containsExactly(new Request("GET", "/?q=/1", Map.of("host", "a.test:81"), ""));
  }

  @Test
  void oneConnectionCarriesRequestsOfEveryKind() throws IOException {
    String large = "x".repeat(RequestReader.MAX_BODY);
    assertThat(
            answerTo(
                "HEAD / HTTP/1.1\r\n\r\n"
                    + "PUT / HTTP/1.1\r\nContent-Length: 65540\r\n\r\n"
                    + large
                    + "more"
                    + "patch / HTTP/1.1\r\nTransfer-Encoding: chunked\r\n\r\n"
                    + "2\r\nab\r\n1\r\nc\r\n0\r\n\r\n"))
        .isEqualTo(OK + OK + "hi" + OK + "hi");
    assertThat(requests).extracting(Request::body).containsExactly("", large, "abc");
  }

  @Test
  void aPackedBodyIsUnpackedUpToTheLimit() throws IOException {
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    try (OutputStream gzip = new GZIPOutputStream(packed)) {
      gzip.write("x".repeat(1 << 20).getBytes(UTF_8));
    }
    String head = "POST / HTTP/1.1\r\nContent-Encoding: gzip\r\nContent-Length: ";
    answerTo(
        head + packed.size() + "\r\n\r\n" + packed.toString(ISO_8859_1) + head + "2\r\n\r\nno");
    assertThat(requests)
        .extracting(Request::body)
        .containsExactly("x".repeat(RequestReader.MAX_BODY), "no");
  }

  @Test
  void aClientThatAsksMaySendItsBody() throws IOException {
    send("POST / HTTP/1.1\r\nExpect: 100-continue\r\nContent-Length: 1\r\n\r\n");
    String leave = "HTTP/1.1 100 Continue\r\n\r\n";
    assertThat(client.getInputStream().readNBytes(leave.length())).asString(UTF_8).isEqualTo(leave);
    assertThat(answerTo("x")).isEqualTo(OK + "hi");
  }

  @Test
  void theLengthAndTheConnectionAreTheServersToState() throws IOException {
    reply =
        new Response(
            200, Map.of("content-length", "9", "transfer-encoding", "chunked"), Content.of("hi"));
    send("GET / HTTP/1.0\r\n\r\n");
    assertThat(rest())
        .isEqualTo("HTTP/1.1 200 OK\r\ncontent-length: 2\r\nconnection: close\r\n\r\nhi");
  }

  @Test
  void aDropClosesTheConnection() throws IOException {
    reply = Reply.Withheld.DROP;
    send("GET / HTTP/1.1\r\n\r\n");
    assertThat(rest()).isEmpty();
    assertThat(requests).hasSize(1);
  }

  @Test
  void aStallLeavesItOpen() throws Exception {
    reply = Reply.Withheld.STALL;
    send("GET / HTTP/1.1\r\n\r\n");
    client.shutdownOutput();
    server.settle();
    assertThat(requests).hasSize(1);
    client.setSoTimeout(50);
    assertThatThrownBy(this::rest).isInstanceOf(SocketTimeoutException.class);
  }

  @ParameterizedTest
  @ValueSource(strings = {"\0", "*", "PING\r\n", "SSH-2.0-x\r\n", "PRI * HTTP/2.0\r\n\r\n"})
  void anotherProtocolIsHungUpOn(String opening) throws IOException {
    send(opening);
    assertThat(rest()).isEmpty();
    assertThat(requests).isEmpty();
    assertThat(server.askedPorts()).isEmpty();
  }
}
