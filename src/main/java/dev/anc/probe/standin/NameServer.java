package dev.anc.probe.standin;

import dev.anc.probe.Daemons;
import java.io.IOException;
import java.net.DatagramPacket;
import java.net.DatagramSocket;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.HexFormat;

/** A DNS server for which every name is the loopback address. */
final class NameServer implements AutoCloseable {
  private static final int PORT = 53;
  private static final int HEADER = 12;
  private static final int TYPE_A = 1;

  /** A pointer to the question's name, type A, class IN, a minute to live, and 127.0.0.1. */
  private static final byte[] LOOPBACK =
      HexFormat.of().parseHex("c00c000100010000003c00047f000001");

  private final DatagramSocket socket = new DatagramSocket(WebServer.loopback(PORT));

  NameServer() throws IOException {
    Daemons.named("names").newThread(this::serve).start();
  }

  private void serve() {
    DatagramPacket packet = new DatagramPacket(new byte[1500], 1500);
    while (!socket.isClosed()) {
      try {
        socket.receive(packet);
        byte[] answer = answer(Arrays.copyOf(packet.getData(), packet.getLength()));
        socket.send(new DatagramPacket(answer, answer.length, packet.getSocketAddress()));
      } catch (IOException | IndexOutOfBoundsException ignored) {
        // The socket was closed, or this was no question.
      }
    }
  }

  /** A question of another type gets no record, which makes a client use the IPv4 address. */
  private static byte[] answer(byte[] query) {
    int end = HEADER;
    while (query[end] != 0) {
      end += Byte.toUnsignedInt(query[end]) + 1;
    }
    boolean wantsAddress = ByteBuffer.wrap(query).getShort(end + 1) == TYPE_A;
    ByteBuffer answer = ByteBuffer.allocate(end + 5 + (wantsAddress ? LOOPBACK.length : 0));
    answer.put(query, 0, 2).putShort((short) 0x8580); // its id; a final answer with no error
    answer.putShort((short) 1).putShort((short) (wantsAddress ? 1 : 0)).putInt(0);
    answer.put(query, HEADER, end + 5 - HEADER);
    return (wantsAddress ? answer.put(LOOPBACK) : answer).array();
  }

  @Override
  public void close() {
    socket.close();
  }
}
