package dev.anc.probe.isolation;

import java.util.List;
import java.util.Map;

/**
 * The seccomp program that keeps a probe from making sockets which a network namespace does not
 * confine: Unix sockets, which are found by path, and those to a hypervisor.
 */
public final class SocketFilter {

  /** The numbers of one processor's system calls; -1 for one that it lacks. */
  private record Calls(int architecture, int socket, int socketPair, int socketCall) {}

  private static final Map<String, List<Calls>> PROCESSORS =
      Map.of(
          "amd64",
          List.of(new Calls(0xc000003e, 41, 53, -1), new Calls(0x40000003, 359, 360, 102)),
          "aarch64",
          List.of(new Calls(0xc00000b7, 198, 199, -1), new Calls(0x40000028, 281, 288, -1)),
          "riscv64",
          List.of(new Calls(0xc00000f3, 198, 199, -1)));

  private static final int IO_URING_SETUP = 425;
  private static final int X32_BIT = 0x40000000;
  private static final int AF_UNIX = 1;
  private static final List<Integer> INET_AND_NETLINK = List.of(2, 10, 16);
  private static final List<Integer> STREAM_AND_SEQPACKET = List.of(1, 5);
  private static final int TYPE_MASK = 0xf;

  private SocketFilter() {}

  /** Whether this output has the error that a refused socket gives, as runtimes word it. */
  public static boolean showsRefusal(String output) {
    return output.contains("ddress family not supported") || output.contains("EAFNOSUPPORT");
  }

  public static boolean fitsThisProcessor() {
    return PROCESSORS.containsKey(System.getProperty("os.arch"));
  }

  /** The program in the kernel's binary form. */
  public static byte[] program(boolean allowUnix) {
    Bpf[] byProcessor =
        PROCESSORS.getOrDefault(System.getProperty("os.arch"), List.of()).stream()
            .map(calls -> Bpf.when(calls.architecture(), rules(calls, allowUnix)))
            .toArray(Bpf[]::new);
    return Bpf.of(Bpf.ARCHITECTURE, Bpf.of(byProcessor), Bpf.NO_SUCH_CALL).bytes();
  }

  /** A datagram pair can send to any path; the other kinds stay tied to each other. */
  static Bpf tiedPairsOnly() {
    return Bpf.of(
        Bpf.argument(1),
        Bpf.mask(TYPE_MASK),
        Bpf.whenAny(STREAM_AND_SEQPACKET, Bpf.ALLOW),
        Bpf.NO_SUCH_FAMILY);
  }

  private static Bpf rules(Calls calls, boolean allowUnix) {
    return Bpf.of(
        Bpf.NUMBER,
        Bpf.mask(~X32_BIT),
        Bpf.when(calls.socketPair(), allowUnix ? Bpf.ALLOW : tiedPairsOnly()),
        Bpf.when(
            calls.socket(),
            Bpf.argument(0),
            Bpf.whenAny(INET_AND_NETLINK, Bpf.ALLOW),
            Bpf.when(AF_UNIX, allowUnix ? Bpf.ALLOW : Bpf.NO_SUCH_FAMILY),
            Bpf.NO_SUCH_FAMILY),
        // These two make sockets out of a filter's sight.
        Bpf.when(calls.socketCall(), Bpf.NO_SUCH_FAMILY),
        Bpf.when(IO_URING_SETUP, Bpf.NO_SUCH_CALL),
        Bpf.ALLOW);
  }
}
