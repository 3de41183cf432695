package dev.anc.probe.isolation;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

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

  // Offsets in struct seccomp_data.
  private static final int NUMBER = 0;
  private static final int ARCHITECTURE = 4;
  private static final int FIRST_ARGUMENT = 16;
  private static final int SECOND_ARGUMENT = 24;

  private static final int ALLOW = 0x7fff0000;
  private static final int EAFNOSUPPORT = 0x00050000 | 97;
  private static final int ENOSYS = 0x00050000 | 38;

  private record Instruction(int code, int skipIfFalse, int operand) {}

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
    List<Instruction> all = new ArrayList<>(List.of(load(ARCHITECTURE)));
    for (Calls calls : PROCESSORS.getOrDefault(System.getProperty("os.arch"), List.of())) {
      all.addAll(when(calls.architecture(), rules(calls, allowUnix)));
    }
    all.add(give(ENOSYS));
    ByteBuffer bytes = ByteBuffer.allocate(8 * all.size()).order(ByteOrder.nativeOrder());
    for (Instruction each : all) {
      bytes.putShort((short) each.code()).put((byte) 0).put((byte) each.skipIfFalse());
      bytes.putInt(each.operand());
    }
    return bytes.array();
  }

  private static List<Instruction> rules(Calls calls, boolean allowUnix) {
    List<Integer> families = new ArrayList<>(INET_AND_NETLINK);
    List<Instruction> rules = new ArrayList<>(List.of(load(NUMBER), and(~X32_BIT)));
    if (allowUnix) {
      families.add(AF_UNIX);
    } else {
      // A datagram pair can send to any path; the other kinds stay tied to each other.
      rules.addAll(
          when(
              calls.socketPair(),
              only(STREAM_AND_SEQPACKET, load(SECOND_ARGUMENT), and(TYPE_MASK))));
    }
    rules.addAll(when(calls.socket(), only(families, load(FIRST_ARGUMENT))));
    // These two make sockets out of a filter's sight.
    rules.addAll(when(calls.socketCall(), List.of(give(EAFNOSUPPORT))));
    rules.addAll(when(IO_URING_SETUP, List.of(give(ENOSYS))));
    rules.add(give(ALLOW));
    return rules;
  }

  private static List<Instruction> only(List<Integer> allowed, Instruction... read) {
    List<Instruction> block = new ArrayList<>(List.of(read));
    allowed.forEach(value -> block.addAll(when(value, List.of(give(ALLOW)))));
    block.add(give(EAFNOSUPPORT));
    return block;
  }

  /** Runs the block, which must end in a verdict, if the loaded word has this value. */
  private static List<Instruction> when(int value, List<Instruction> block) {
    return Stream.concat(Stream.of(new Instruction(0x15, block.size(), value)), block.stream())
        .toList();
  }

  private static Instruction load(int offset) {
    return new Instruction(0x20, 0, offset);
  }

  private static Instruction and(int mask) {
    return new Instruction(0x54, 0, mask);
  }

  private static Instruction give(int verdict) {
    return new Instruction(0x06, 0, verdict);
  }
}
