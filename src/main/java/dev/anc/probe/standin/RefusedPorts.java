package dev.anc.probe.standin;

import com.sun.jna.Memory;
import com.sun.jna.NativeLong;
import dev.anc.probe.Daemons;
import dev.anc.probe.isolation.Libc;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * Notes the ports of 127.0.0.1 that are tried in vain, in the network of the thread that makes it.
 * A raw socket gets a copy of each packet that opens a connection or agrees to one.
 */
final class RefusedPorts implements AutoCloseable {
  private static final int AF_INET = 2;
  private static final int RAW_AND_NONBLOCKING = 3 | 0x800;
  private static final int TCP = 6;
  private static final int SOL_SOCKET = 1;
  private static final int SO_ATTACH_FILTER = 26;
  private static final short POLLIN = 1;
  private static final int LOOPBACK = 0x7f000001;
  private static final int SYN = 0x02;
  private static final int ACK = 0x10;
  private static final int HEADERS = 80;
  private static final String LISTENING = "0A";

  /** A socket filter. Each row has a code, how far to jump if a test fails, and an operand. */
  private static final int[][] ONLY_SYN = {
    {0xb1, 0, 0}, // find the end of the IP header
    {0x50, 0, 13}, // load TCP's flags
    {0x45, 1, SYN},
    {0x06, 0, HEADERS}, // keep this much
    {0x06, 0, 0}
  };

  private final Libc libc;
  private final int socket;
  private final Set<Integer> tried = new HashSet<>();
  private final Set<Integer> taken = new HashSet<>();
  private volatile boolean closed;

  /** Where raw sockets are forbidden, it sees nothing. */
  RefusedPorts(Libc libc) {
    this.libc = libc;
    socket = libc.socket(AF_INET, RAW_AND_NONBLOCKING, TCP);
    if (socket >= 0) {
      attachFilter();
      Daemons.named("ports").newThread(this::watch).start();
    }
  }

  private void attachFilter() {
    try (Memory filter = new Memory(16 + 8L * ONLY_SYN.length)) {
      filter.clear();
      filter.setShort(0, (short) ONLY_SYN.length);
      filter.setPointer(8, filter.share(16));
      long at = 16;
      for (int[] row : ONLY_SYN) {
        filter.setShort(at, (short) row[0]);
        filter.setByte(at + 3, (byte) row[1]);
        filter.setInt(at + 4, row[2]);
        at += 8;
      }
      libc.setsockopt(socket, SOL_SOCKET, SO_ATTACH_FILTER, filter, 16);
    }
  }

  private void watch() {
    try (Memory watched = new Memory(8)) {
      watched.setInt(0, socket);
      watched.setShort(4, POLLIN);
      while (!closed) {
        libc.poll(watched, new NativeLong(1), 50);
        if (!ports().isEmpty()) {
          noteListeners();
        }
      }
    } finally {
      libc.close(socket);
    }
  }

  /** Those so far. A port on which something has listened at any time is not among them. */
  synchronized Set<Integer> ports() {
    byte[] bytes = new byte[HEADERS];
    ByteBuffer packet = ByteBuffer.wrap(bytes);
    while (libc.read(socket, bytes, new NativeLong(HEADERS)).longValue() > 0) {
      int tcp = (packet.get(0) & 0xf) * 4;
      if ((packet.get(tcp + 13) & ACK) != 0) {
        taken.add((int) packet.getChar(tcp));
      } else if (packet.getInt(16) == LOOPBACK) {
        tried.add((int) packet.getChar(tcp + 2));
      }
    }
    tried.removeAll(taken);
    return Set.copyOf(tried);
  }

  /** A server may ask whether another one runs, and then take the port itself. */
  private synchronized void noteListeners() {
    for (String table : List.of("tcp", "tcp6")) {
      try {
        Files.readAllLines(Path.of("/proc/thread-self/net", table)).stream()
            .map(line -> line.strip().split("[ :]+", -1))
            .filter(fields -> fields.length > 5 && fields[5].equals(LISTENING))
            .forEach(fields -> taken.add(Integer.parseInt(fields[2], 16)));
      } catch (IOException ignored) {
        // The kernel has no IPv6.
      }
    }
  }

  @Override
  public void close() {
    closed = true;
  }
}
