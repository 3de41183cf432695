package dev.anc.probe.standin;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.sun.jna.NativeLong;
import dev.anc.probe.Daemons;
import dev.anc.probe.Request;
import dev.anc.probe.isolation.Libc;
import dev.anc.probe.service.Reply;
import dev.anc.probe.service.Response;
import java.io.Closeable;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Path;
import java.util.Set;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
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

  private final NameServer names;
  private final WebServer web;
  private final RefusedPorts refused;

  /** A second thread in the namespace, since the first may be waiting for its work. */
  private final ThreadPoolExecutor forwarding =
      new ThreadPoolExecutor(
          1, 1, 0, TimeUnit.SECONDS, new LinkedBlockingQueue<>(), Daemons.named("forward"));

  PrivateNetwork(Libc libc, Set<Integer> ports, Function<Request, Reply> replies, AnyHost tls)
      throws IOException {
    if (libc.unshare(CLONE_NEWNET) != 0) {
      throw Libc.failure(libc, "unshare");
    }
    startLoopback(libc);
    names = new NameServer();
    web = new WebServer(replies, tls);
    for (int port : ports) {
      web.listen(port);
    }
    refused = new RefusedPorts(libc);
    forwarding.prestartCoreThread();
  }

  private static void startLoopback(Libc libc) throws IOException {
    // struct ifreq: a name of 16 bytes, then the flags.
    ByteBuffer up = ByteBuffer.allocate(40).order(ByteOrder.nativeOrder());
    up.put("lo".getBytes(UTF_8)).putShort(16, IFF_UP);
    int socket = libc.socket(AF_INET, SOCK_DGRAM, 0);
    try {
      if (libc.ioctl(socket, new NativeLong(SIOCSIFFLAGS), up.array()) != 0) {
        throw Libc.failure(libc, "starting loopback");
      }
    } finally {
      libc.close(socket);
    }
  }

  /** The folder in /proc through which the namespace is entered. */
  String namespaces() throws IOException {
    return Path.of("/proc/thread-self/ns").toRealPath().toString();
  }

  /** Any thread may call this. */
  Response passOn(Request request, int port) throws ExecutionException, InterruptedException {
    return forwarding.submit(() -> Forwarder.send(request, port)).get();
  }

  PortUse settle() throws IOException, InterruptedException {
    web.settle();
    return new PortUse(refused.ports(), web.askedPorts());
  }

  @Override
  public void close() throws IOException {
    forwarding.shutdownNow();
    refused.close();
    names.close();
    web.close();
  }
}
