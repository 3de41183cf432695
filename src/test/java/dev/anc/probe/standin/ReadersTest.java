package dev.anc.probe.standin;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import javax.net.ssl.SSLContext;
import javax.net.ssl.SSLEngine;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.CharRange;
import net.jqwik.api.constraints.IntRange;

class ReadersTest {
  private static RequestReader reader(String bytes) {
    return new RequestReader(new ByteArrayInputStream(bytes.getBytes(ISO_8859_1)));
  }

  @Property(seed = "1", tries = 200)
  void aPathArrivesAsItWasSent(@ForAll @CharRange(from = '!', to = '~') String path)
      throws IOException {
    for (String before : List.of("/", "https://a.test/")) {
      assertThat(reader("GET " + before + path + " HTTP/1.1\r\n\r\n").head())
          .map(RequestReader.Head::target)
          .contains("/" + path);
    }
  }

  @Provide
  Arbitrary<String> scraps() {
    return Arbitraries.of(
            "POST / HTTP/1.1\r\n",
            "\r\n",
            "Content-Length: 3\r\n",
            "Content-Length: -1\r\n",
            "Transfer-Encoding: chunked\r\n",
            "Content-Encoding: gzip\r\n",
            "HTTP/9",
            "ffffffffffffffffff",
            "2",
            ":",
            " ",
            "\0\377")
        .list()
        .ofMaxSize(12)
        .map(parts -> String.join("", parts));
  }

  @Property(seed = "1", tries = 500)
  void brokenInputEndsTheConnectionAndNothingElse(@ForAll("scraps") String scraps) {
    RequestReader reader = reader("POST / HTTP/1.1\r\n" + scraps);
    try {
      for (Optional<RequestReader.Head> head = reader.head();
          head.isPresent();
          head = reader.head()) {
        assertThat(reader.request(head.get()).body()).hasSizeLessThanOrEqualTo(scraps.length());
        reader.skipRestOfBody();
      }
    } catch (IOException expected) {
      // The server hangs up.
    }
  }

  @Property(seed = "1", tries = 50)
  void aHelloThatIsCutNamesItsHostOrNone(@ForAll @IntRange(max = 400) int length) throws Exception {
    SSLEngine client = SSLContext.getDefault().createSSLEngine("api.example.test", 443);
    client.setUseClientMode(true);
    ByteBuffer sent = ByteBuffer.allocate(1 << 15);
    client.wrap(ByteBuffer.allocate(0), sent);
    byte[] hello = ClientHello.read(new ByteArrayInputStream(sent.array()));
    assertThat(hello).hasSize(sent.position());
    assertThat(ClientHello.host(hello)).contains("api.example.test");
    assertThat(ClientHello.host(Arrays.copyOf(hello, length)))
        .isIn(Optional.empty(), Optional.of("api.example.test"));
  }
}
