package dev.anc.probe.standin;

import dev.anc.probe.Request;
import dev.anc.probe.service.Reply;
import dev.anc.probe.service.Response;
import dev.anc.probe.standin.RequestReader.Head;
import java.io.IOException;
import java.io.InputStream;
import java.io.PushbackInputStream;
import java.net.Socket;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Serves one client. Its first byte tells TLS from plain HTTP, and anything else is hung up on. A
 * tunnel that it asks for, as of a proxy, also ends here.
 */
final class Connection {
  private final Function<Request, Reply> replies;
  private final @Nullable AnyHost tls;

  /** The host for a TLS client that names none. */
  private String host = "localhost";

  private boolean stalls;

  Connection(Function<Request, Reply> replies, @Nullable AnyHost tls) {
    this.replies = replies;
    this.tls = tls;
  }

  /** Returns when there is no more to say, with whether the socket is to stay open in silence. */
  boolean serve(Socket socket) throws IOException {
    Socket layer = socket;
    boolean goesOn = true;
    while (goesOn) {
      PushbackInputStream in = new PushbackInputStream(layer.getInputStream());
      int first = in.read();
      in.unread(first);
      if (first == ClientHello.FIRST_BYTE && tls != null) {
        layer = tls.secure(layer, in, host);
      } else {
        goesOn = first < 0x80 && Character.isLetter(first) && answerUntilTunnel(layer, in);
      }
    }
    if (!stalls) {
      layer.close();
    }
    return stalls;
  }

  /** Whether a tunnel was opened, in which the client starts anew. */
  private boolean answerUntilTunnel(Socket socket, InputStream in) throws IOException {
    RequestReader reader = new RequestReader(in);
    ResponseWriter writer = new ResponseWriter(socket.getOutputStream());
    for (Optional<Head> next = reader.head(); next.isPresent(); next = reader.head()) {
      Head head = next.get();
      if (head.method().equals("CONNECT") && tls != null) {
        host = head.target().replaceAll("^\\[|]?:\\d+$", "");
        writer.goOn(200);
        return true;
      }
      if (head.awaitsLeave()) {
        writer.goOn(100);
      }
      Reply reply = replies.apply(reader.request(head));
      reader.skipRestOfBody();
      if (!(reply instanceof Response response)) {
        stalls = reply == Reply.Withheld.STALL;
        return false;
      }
      writer.answer(head, response);
      if (!head.keepsAlive()) {
        return false;
      }
    }
    return false;
  }
}
