package dev.anc.probe.isolation;

import com.sun.jna.Memory;
import com.sun.jna.Native;
import com.sun.jna.NativeLong;
import java.io.IOException;
import java.net.Inet4Address;
import java.net.InetAddress;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.IntFunction;

/**
 * Leads a confined program's connections to loopback to a server of anc's. The program's own call
 * is never made: anc connects a socket, and puts that in the place of the program's. So nothing
 * that the program does meanwhile can change where it leads.
 */
final class Redirect {
  static final int UNREACHABLE = 101;

  private static final int REFUSED = 111;
  private static final NativeLong PUT_DESCRIPTOR = new NativeLong(0x40182103L);
  private static final int AT_THIS_NUMBER = 1;
  private static final NativeLong SET_NONBLOCKING = new NativeLong(0x5421);
  private static final int STREAM = 1;
  private static final int NONBLOCKING = 0x800;
  private static final int CLOSE_ON_EXEC = 0x80000;

  private final Libc libc;
  private final IntFunction<OptionalInt> realPorts;

  /** {@code realPorts} gives the server's port for the one that a program asks for. */
  Redirect(Libc libc, IntFunction<OptionalInt> realPorts) {
    this.libc = libc;
    this.realPorts = realPorts;
  }

  /** The error that the call is to return; 0 once it is connected. */
  int connect(int listener, HeldCall call) {
    try {
      Optional<Peer> peer = Peer.of(call.memory(call.argument(1), call.argument(2)));
      if (peer.isEmpty() || !peer.get().isThisMachine()) {
        return UNREACHABLE;
      }
      OptionalInt port =
          isServed(peer.get().host()) ? realPorts.apply(peer.get().port()) : OptionalInt.empty();
      if (port.isEmpty()) {
        return REFUSED;
      }
      int descriptor = (int) call.argument(0);
      // It would wait for ever for news of the socket that it had.
      return call.isWatching(descriptor)
          ? UNREACHABLE
          : replace(listener, call, descriptor, peer.get(), port.getAsInt());
    } catch (IOException goneOrHidden) {
      return UNREACHABLE;
    }
  }

  private static boolean isServed(InetAddress host) {
    return host instanceof Inet4Address
        && (host.isAnyLocalAddress() || host.getHostAddress().equals("127.0.0.1"));
  }

  private int replace(int listener, HeldCall call, int descriptor, Peer peer, int port)
      throws IOException {
    int flags = call.flagsOf(descriptor);
    byte[] address = peer.loopbackAt(port);
    int socket = libc.socket(peer.family(), STREAM | CLOSE_ON_EXEC, 0);
    try (Memory order = new Memory(24)) {
      if (libc.connect(socket, address, address.length) != 0) {
        return Native.getLastError();
      }
      libc.ioctl(socket, SET_NONBLOCKING, new int[] {flags & NONBLOCKING});
      order.setLong(0, call.id());
      order.write(8, new int[] {AT_THIS_NUMBER, socket, descriptor, flags & CLOSE_ON_EXEC}, 0, 4);
      return libc.ioctl(listener, PUT_DESCRIPTOR, order) < 0 ? UNREACHABLE : 0;
    } finally {
      libc.close(socket);
    }
  }
}
