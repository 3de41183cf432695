package dev.anc.probe.standin;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.sun.jna.LastErrorException;
import com.sun.jna.Library;
import com.sun.jna.Native;
import com.sun.jna.NativeLong;
import dev.anc.probe.Request;
import dev.anc.probe.service.Reply;
import java.io.Closeable;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Path;
import java.util.function.Function;

/**
 * A new network namespace with the servers of one probe in it. A namespace belongs to a thread, so
 * this must be made, asked and closed on one thread that does nothing else.
 */
final class PrivateNetwork implements Closeable {
  private static final int CLONE_NEWNET = 0x40000000;
  private static final int AF_INET = 2;
  private static final int SOCK_DGRAM = 2;
  private static final int SIOCSIFFLAGS = 0x8914;
  private static final short IFF_UP = 1;

  interface LibC extends Library {
    void unshare(int flags) throws LastErrorException;

    int socket(int family, int type, int protocol) throws LastErrorException;

    void ioctl(int descriptor, NativeLong request, byte[] argument) throws LastErrorException;

    void close(int descriptor);
  }

  private static final LibC LIBC = Native.load("c", LibC.class);

  private final NameServer names;
  private final WebServer web;

  PrivateNetwork(boolean listens, Function<Request, Reply> replies, AnyHost tls)
      throws IOException {
    LIBC.unshare(CLONE_NEWNET);
    // struct ifreq: a name of 16 bytes, then the flags.
    ByteBuffer loopbackUp = ByteBuffer.allocate(40).order(ByteOrder.nativeOrder());
    loopbackUp.put("lo".getBytes(UTF_8)).putShort(16, IFF_UP);
    int socket = LIBC.socket(AF_INET, SOCK_DGRAM, 0);
    LIBC.ioctl(socket, new NativeLong(SIOCSIFFLAGS), loopbackUp.array());
    LIBC.close(socket);
    names = new NameServer();
    web = new WebServer(replies, tls);
    if (listens) {
      web.listen(StandIn.PORT);
      web.listen(StandIn.TLS_PORT);
    }
  }

  /** The folder in /proc through which the namespace is entered. */
  String namespaces() throws IOException {
    return Path.of("/proc/thread-self/ns").toRealPath().toString();
  }

  void settle() throws IOException, InterruptedException {
    web.settle();
  }

  @Override
  public void close() throws IOException {
    names.close();
    web.close();
  }
}
