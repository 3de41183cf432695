package dev.anc.probe.standin;

import dev.anc.probe.Daemons;
import dev.anc.probe.Patience;
import dev.anc.probe.Request;
import dev.anc.probe.service.Reply;
import java.io.Closeable;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.net.StandardProtocolFamily;
import java.nio.channels.ClosedSelectorException;
import java.nio.channels.SelectionKey;
import java.nio.channels.Selector;
import java.nio.channels.ServerSocketChannel;
import java.nio.channels.SocketChannel;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Listens on ports of loopback for one probe, and gives each {@link Connection} a thread. */
final class WebServer implements Closeable {
  private static final int MAX_CONNECTIONS = 512;

  private final Function<Request, Reply> replies;
  private final @Nullable AnyHost tls;
  private final Selector selector = Selector.open();
  private final ExecutorService threads = Executors.newCachedThreadPool(Daemons.named("backend"));
  private final List<ServerSocketChannel> listeners = new ArrayList<>();
  private final Set<Socket> clients = ConcurrentHashMap.newKeySet();
  private final Set<Integer> askedPorts = ConcurrentHashMap.newKeySet();
  private final AtomicInteger awaitedReplies = new AtomicInteger();

  /** Without {@code tls} it speaks only plain HTTP. */
  WebServer(Function<Request, Reply> replies, @Nullable AnyHost tls) throws IOException {
    this.replies = replies;
    this.tls = tls;
    Daemons.named("accept").newThread(this::acceptUntilClosed).start();
  }

  static InetSocketAddress loopback(int port) throws IOException {
    return new InetSocketAddress(InetAddress.getByAddress(new byte[] {127, 0, 0, 1}), port);
  }

  /** Returns the port, which for 0 is any free one. */
  synchronized int listen(int port) throws IOException {
    ServerSocketChannel listener = ServerSocketChannel.open(StandardProtocolFamily.INET);
    listeners.add(listener);
    listener.bind(loopback(port), MAX_CONNECTIONS).configureBlocking(false);
    listener.register(selector, SelectionKey.OP_ACCEPT);
    selector.wakeup();
    return listener.socket().getLocalPort();
  }

  /** The ports on which a request has come. */
  Set<Integer> askedPorts() {
    return Set.copyOf(askedPorts);
  }

  private void acceptUntilClosed() {
    try {
      while (!threads.isShutdown()) {
        selector.select(ready -> {});
        acceptWaiting();
      }
    } catch (IOException | ClosedSelectorException ignored) {
      // It was closed.
    }
  }

  private synchronized void acceptWaiting() throws IOException {
    for (ServerSocketChannel listener : listeners) {
      for (SocketChannel next = listener.accept(); next != null; next = listener.accept()) {
        Socket client = next.socket();
        if (threads.isShutdown() || clients.size() >= MAX_CONNECTIONS) {
          client.close();
        } else {
          int port = listener.socket().getLocalPort();
          clients.add(client);
          threads.execute(() -> serve(client, port));
        }
      }
    }
  }

  private void serve(Socket client, int port) {
    boolean staysOpen = false;
    try {
      client.setTcpNoDelay(true);
      staysOpen = new Connection(request -> reply(request, port), tls).serve(client);
    } catch (IOException ignored) {
      // The client has gone, or does not trust the certificate.
    } finally {
      if (!staysOpen) {
        hangUp(client);
      }
    }
  }

  private Reply reply(Request request, int port) {
    askedPorts.add(port);
    awaitedReplies.incrementAndGet();
    try {
      return replies.apply(request);
    } finally {
      awaitedReplies.decrementAndGet();
    }
  }

  private void hangUp(Socket client) {
    clients.remove(client);
    try {
      client.close();
    } catch (IOException ignored) {
      // It is closed all the same.
    }
  }

  /**
   * Takes no more clients, and waits until those so far are served. One that gave up at once may
   * have left its request in the queue.
   */
  void settle() throws IOException, InterruptedException {
    synchronized (this) {
      acceptWaiting();
      threads.shutdown();
    }
    boolean isDone;
    // Replies may be the work of another process, which Patience does not see.
    do {
      isDone =
          Patience.await(
              Duration.ofSeconds(1),
              millis -> threads.awaitTermination(millis, TimeUnit.MILLISECONDS));
    } while (!isDone && awaitedReplies.get() > 0);
  }

  @Override
  public synchronized void close() throws IOException {
    threads.shutdownNow();
    clients.forEach(this::hangUp);
    selector.close();
    for (ServerSocketChannel listener : listeners) {
      listener.close();
    }
  }
}
