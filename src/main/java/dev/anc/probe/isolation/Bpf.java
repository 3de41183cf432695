package dev.anc.probe.isolation;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.List;
import java.util.stream.Stream;

/** A piece of a seccomp program. */
record Bpf(List<Instruction> instructions) {
  record Instruction(int code, int skipIfFalse, int operand) {}

  // Offsets in struct seccomp_data.
  static final Bpf NUMBER = one(0x20, 0);
  static final Bpf ARCHITECTURE = one(0x20, 4);

  static final Bpf ALLOW = one(0x06, 0x7fff0000);

  /** Leaves the answer to the holder of the filter's descriptor. */
  static final Bpf ASK = one(0x06, 0x7fc00000);

  static final Bpf NO_SUCH_CALL = error(38);
  static final Bpf NO_SUCH_FAMILY = error(97);

  /** Loads the low half of an argument, counted from 0. */
  static Bpf argument(int index) {
    return one(0x20, 16 + 8 * index);
  }

  static Bpf mask(int bits) {
    return one(0x54, bits);
  }

  /** The call is not made, and returns this error; with 0, it seems to have worked. */
  static Bpf error(int number) {
    return one(0x06, 0x00050000 | number);
  }

  /** Runs the block, which must end in a verdict, if the loaded word has this value. */
  static Bpf when(int value, Bpf... block) {
    return jump(0x15, value, of(block));
  }

  /** The same for each of several values. */
  static Bpf whenAny(List<Integer> values, Bpf block) {
    return of(values.stream().map(value -> when(value, block)).toArray(Bpf[]::new));
  }

  /** The same if the loaded word has one of these bits. */
  static Bpf whenSet(int bits, Bpf block) {
    return jump(0x45, bits, block);
  }

  static Bpf of(Bpf... pieces) {
    return new Bpf(Stream.of(pieces).flatMap(piece -> piece.instructions.stream()).toList());
  }

  /** In the kernel's binary form. */
  byte[] bytes() {
    ByteBuffer bytes = ByteBuffer.allocate(8 * instructions.size()).order(ByteOrder.nativeOrder());
    for (Instruction each : instructions) {
      bytes.putShort((short) each.code()).put((byte) 0).put((byte) each.skipIfFalse());
      bytes.putInt(each.operand());
    }
    return bytes.array();
  }

  private static Bpf jump(int code, int operand, Bpf block) {
    if (block.instructions.size() > 255) {
      throw new IllegalArgumentException("a jump cannot pass over more than 255 instructions");
    }
    return of(new Bpf(List.of(new Instruction(code, block.instructions.size(), operand))), block);
  }

  private static Bpf one(int code, int operand) {
    return new Bpf(List.of(new Instruction(code, 0, operand)));
  }
}
