package dev.anc.probe.isolation;

import java.util.List;
import java.util.Optional;

/** The seccomp program that closes what Landlock leaves open where there are no namespaces. */
final class CallFilter {
  /** A system call, by its number on x86-64 and in the table that newer processors share. */
  enum Call {
    CAPSET(126, 91),
    CONNECT(42, 203),
    GETTID(186, 178),
    IOCTL(16, 29),
    LISTEN(50, 201),
    PRLIMIT(302, 261),
    SECCOMP(317, 277),
    SENDMMSG(307, 269),
    SENDMSG(46, 211),
    SENDTO(44, 206),
    SOCKET(41, 198),
    SOCKETPAIR(53, 199);

    private final int onX86;
    private final int elsewhere;

    Call(int onX86, int elsewhere) {
      this.onX86 = onX86;
      this.elsewhere = elsewhere;
    }

    int number() {
      return X86 ? onX86 : elsewhere;
    }
  }

  private static final boolean X86 = System.getProperty("os.arch").equals("amd64");

  /**
   * chmod, chown, utime and xattr in all their forms. Landlock does not see them and a filter
   * cannot tell which file is meant, so they seem to work and do nothing.
   */
  private static final List<Integer> CHANGE_ATTRIBUTES =
      X86
          ? List.of(
              90, 91, 92, 93, 94, 132, 188, 189, 190, 197, 198, 199, 235, 260, 261, 268, 280, 452,
              463, 466, 469)
          : List.of(5, 6, 7, 14, 15, 16, 52, 53, 54, 55, 88, 452, 463, 466, 469);

  /** Priorities and affinities, which could be those of the user's other processes. */
  private static final List<Integer> CHANGE_SCHEDULING =
      X86 ? List.of(141, 142, 144, 203, 251, 314) : List.of(30, 118, 119, 122, 140, 274);

  /** System V IPC, message queues and key rings, which the host shares; and io_uring. */
  private static final List<Integer> REACH_THE_HOST =
      X86
          ? List.of(29, 30, 31, 64, 65, 66, 68, 69, 70, 71, 220, 240, 241, 248, 249, 250, 425)
          : List.of(
              180, 181, 186, 187, 188, 189, 190, 191, 192, 193, 194, 195, 196, 217, 218, 219, 425);

  /** The ioctls behind chattr. */
  private static final List<Integer> SET_FILE_FLAGS = List.of(0x40086602, 0x401c5820);

  private static final List<Integer> INET = List.of(2, 10);
  private static final int NETLINK = 16;
  private static final int STREAM = 1;
  private static final List<Integer> TCP = List.of(0, 6);
  private static final int CONNECT_WHILE_SENDING = 0x20000000;
  private static final int X32_BIT = 0x40000000;
  private static final Bpf DONE = Bpf.error(0);
  private static final Bpf DENIED = Bpf.error(13);

  private CallFilter() {}

  static Optional<Integer> architecture() {
    return switch (System.getProperty("os.arch")) {
      case "amd64" -> Optional.of(0xc000003e);
      case "aarch64" -> Optional.of(0xc00000b7);
      case "riscv64" -> Optional.of(0xc00000f3);
      default -> Optional.empty();
    };
  }

  /** Offline, each try at the network is put to {@link NetworkGuard}. */
  static byte[] program(boolean online) {
    Bpf rules =
        Bpf.of(
            Bpf.NUMBER,
            Bpf.whenSet(X32_BIT, Bpf.NO_SUCH_CALL),
            Bpf.whenAny(CHANGE_ATTRIBUTES, DONE),
            Bpf.whenAny(CHANGE_SCHEDULING, DONE),
            Bpf.whenAny(REACH_THE_HOST, Bpf.NO_SUCH_CALL),
            Bpf.when(
                Call.IOCTL.number(), Bpf.argument(1), Bpf.whenAny(SET_FILE_FLAGS, DONE), Bpf.ALLOW),
            Bpf.when(Call.PRLIMIT.number(), Bpf.argument(0), Bpf.when(0, Bpf.ALLOW), DENIED),
            Bpf.when(Call.SOCKETPAIR.number(), SocketFilter.tiedPairsOnly()),
            Bpf.when(
                Call.SOCKET.number(),
                Bpf.argument(0),
                Bpf.whenAny(INET, online ? Bpf.ALLOW : tcpOnly()),
                // Of netlink, only the protocol that lists the interfaces.
                Bpf.when(NETLINK, Bpf.argument(2), Bpf.when(0, Bpf.ALLOW), Bpf.NO_SUCH_FAMILY),
                Bpf.NO_SUCH_FAMILY),
            online ? Bpf.of() : noConnection(),
            Bpf.ALLOW);
    return Bpf.of(Bpf.ARCHITECTURE, Bpf.when(architecture().orElseThrow(), rules), Bpf.NO_SUCH_CALL)
        .bytes();
  }

  /**
   * Libraries make a TCP socket just to learn what the machine has; the other kinds send unseen.
   */
  private static Bpf tcpOnly() {
    return Bpf.of(
        Bpf.argument(1),
        Bpf.mask(0xf),
        Bpf.when(STREAM, Bpf.argument(2), Bpf.whenAny(TCP, Bpf.ALLOW), Bpf.ASK),
        Bpf.ASK);
  }

  private static Bpf noConnection() {
    Bpf byFlags = Bpf.of(Bpf.whenSet(CONNECT_WHILE_SENDING, Bpf.ASK), Bpf.ALLOW);
    return Bpf.of(
        Bpf.when(Call.CONNECT.number(), Bpf.ASK),
        Bpf.when(Call.LISTEN.number(), DENIED),
        Bpf.when(Call.SENDTO.number(), Bpf.argument(3), byFlags),
        Bpf.when(Call.SENDMMSG.number(), Bpf.argument(3), byFlags),
        Bpf.when(Call.SENDMSG.number(), Bpf.argument(2), byFlags));
  }
}
