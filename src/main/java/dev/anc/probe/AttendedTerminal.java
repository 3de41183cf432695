package dev.anc.probe;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.FileDescriptor;
import java.io.FileInputStream;
import java.io.FileOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CodingErrorAction;
import org.jline.nativ.CLibrary;

/** The screen and keys of a pseudo-terminal at which someone types. It owns no descriptor. */
final class AttendedTerminal implements Keyboard {
  /** Linux's flags, since only there is a probe answered. */
  private static final long ICANON = 2;

  private static final long ECHO = 8;

  /** Some libraries ask for the cursor at each key. */
  private static final int MAX_REPLIES = 1000;

  /** A write to a terminal whose input is full would block. */
  private static final int MAX_UNREAD = 2000;

  private final int slaveNumber;
  private final FileInputStream output;
  private final FileInputStream input;
  private final FileOutputStream keys;
  private final Screen screen;
  private final CharsetDecoder decoder =
      UTF_8.newDecoder().onMalformedInput(CodingErrorAction.REPLACE);
  private ByteBuffer undecoded = ByteBuffer.allocate(0);
  private int replies;
  private volatile boolean showing;

  AttendedTerminal(FileDescriptor master, FileInputStream slave, int slaveNumber, int columns) {
    this.slaveNumber = slaveNumber;
    this.output = new FileInputStream(master);
    this.keys = new FileOutputStream(master);
    this.input = slave;
    this.screen = new Screen(columns, this::reply);
  }

  /** A character may be cut in two between one call and the next. */
  void show(byte[] bytes, int count) {
    showing = true;
    undecoded =
        ByteBuffer.allocate(undecoded.remaining() + count)
            .put(undecoded)
            .put(bytes, 0, count)
            .flip();
    CharBuffer text = CharBuffer.allocate(undecoded.remaining());
    decoder.decode(undecoded, text, false);
    screen.show(text.flip());
    showing = false;
  }

  private void reply(String text) {
    if (replies++ < MAX_REPLIES) {
      press(text);
    }
  }

  @Override
  public Screen.View view() {
    return screen.view();
  }

  @Override
  public Mode mode() {
    CLibrary.Termios settings = new CLibrary.Termios();
    if (CLibrary.tcgetattr(slaveNumber, settings) != 0) {
      return Mode.LINES;
    }
    if ((settings.c_lflag & ICANON) == 0) {
      return Mode.KEYS;
    }
    return (settings.c_lflag & ECHO) == 0 ? Mode.HIDDEN_LINES : Mode.LINES;
  }

  @Override
  public boolean isDrained() {
    try {
      return output.available() == 0 && !showing && input.available() == 0;
    } catch (IOException closed) {
      return false;
    }
  }

  @Override
  public void press(String text) {
    try {
      if (input.available() < MAX_UNREAD) {
        keys.write(text.getBytes(UTF_8));
      }
    } catch (IOException ignored) {
      // The program has gone, which its supervisor sees next.
    }
  }
}
