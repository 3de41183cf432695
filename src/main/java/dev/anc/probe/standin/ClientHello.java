package dev.anc.probe.standin;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.IOException;
import java.io.InputStream;
import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.util.Optional;

/** The first record that a TLS client sends. */
final class ClientHello {
  static final int FIRST_BYTE = 0x16;

  private static final int HEADER = 5;

  /** The message's type and length, the version and the random number. */
  private static final int FIXED_FIELDS = 4 + 2 + 32;

  private static final int SERVER_NAME = 0;

  private ClientHello() {}

  /** The record, or as much of it as is sent. */
  static byte[] read(InputStream in) throws IOException {
    byte[] header = in.readNBytes(HEADER);
    if (header.length < HEADER) {
      return header;
    }
    byte[] rest = in.readNBytes(ByteBuffer.wrap(header).getChar(3));
    return ByteBuffer.allocate(HEADER + rest.length).put(header).put(rest).array();
  }

  /** The host that it asks for. */
  static Optional<String> host(byte[] record) {
    ByteBuffer hello = ByteBuffer.wrap(record);
    try {
      take(hello, HEADER + FIXED_FIELDS);
      take(hello, Byte.toUnsignedInt(hello.get())); // the session
      take(hello, hello.getChar()); // the ciphers
      take(hello, Byte.toUnsignedInt(hello.get())); // the ways to compress
      hello.getChar(); // the length of all extensions
      while (hello.getChar() != SERVER_NAME) {
        take(hello, hello.getChar());
      }
      take(hello, 2 + 2 + 1); // two lengths and the kind of name
      return Optional.of(new String(take(hello, hello.getChar()), US_ASCII))
          .filter(name -> name.matches("[!-~]{1,255}"));
    } catch (BufferUnderflowException namesNone) {
      return Optional.empty();
    }
  }

  private static byte[] take(ByteBuffer from, int count) {
    byte[] bytes = new byte[count];
    from.get(bytes);
    return bytes;
  }
}
