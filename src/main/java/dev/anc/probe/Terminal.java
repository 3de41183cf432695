package dev.anc.probe;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.FileDescriptor;
import java.io.FileInputStream;
import java.io.FileOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Map;
import org.jline.nativ.CLibrary;
import org.jline.nativ.JLineLibrary;
import org.jspecify.annotations.Nullable;

/** A real pseudo-terminal, with a reader that answers a program's questions about it. */
final class Terminal implements AutoCloseable {

  /** Libraries ask for the cursor or the device, and wait seconds for a terminal that is silent. */
  private static final Map<String, String> ANSWERS =
      Map.of("\u001b[6n", "\u001b[1;1R", "\u001b[c", "\u001b[?62c", "\u001b[0c", "\u001b[?62c");

  private static final int MAX_ANSWERS = 20;
  private static final Duration LAST_OUTPUT = Duration.ofSeconds(2);

  private final FileDescriptor master;
  private final FileInputStream slave;
  private final Path path;
  private final Thread reader;
  private final @Nullable AttendedTerminal attended;

  private Terminal(
      int master, int slave, Path path, Capture screen, int columns, boolean attended) {
    this.master = JLineLibrary.newFileDescriptor(master);
    this.slave = new FileInputStream(JLineLibrary.newFileDescriptor(slave));
    this.attended = attended ? new AttendedTerminal(this.master, this.slave, slave, columns) : null;
    this.path = path;
    this.reader = Daemons.named("terminal").newThread(() -> read(screen));
  }

  /** The first call unpacks the native library into {@code scratch}. */
  static Terminal open(Capture screen, Path scratch, int columns, boolean attended)
      throws IOException {
    TerminalLibrary.load(scratch);
    int[] master = new int[1];
    int[] slave = new int[1];
    byte[] name = new byte[256];
    if (CLibrary.openpty(
            master, slave, name, null, new CLibrary.WinSize((short) Screen.ROWS, (short) columns))
        != 0) {
      throw new IOException("no pseudo-terminal is available");
    }
    Terminal terminal =
        new Terminal(
            master[0],
            slave[0],
            Path.of(new String(name, UTF_8).trim()),
            screen,
            columns,
            attended);
    terminal.reader.start();
    return terminal;
  }

  /** The device that the program opens. */
  Path path() {
    return path;
  }

  /** Null unless it was opened as attended. */
  @Nullable Keyboard keyboard() {
    return attended;
  }

  private void read(Capture screen) {
    try (FileInputStream in = new FileInputStream(master);
        FileOutputStream keyboard = new FileOutputStream(master)) {
      byte[] buffer = new byte[8192];
      int answered = 0;
      for (int count = in.read(buffer); count > 0; count = in.read(buffer)) {
        if (attended != null) {
          attended.show(buffer, count);
        }
        screen.write(buffer, 0, count);
        String chunk = new String(buffer, 0, count, StandardCharsets.ISO_8859_1);
        boolean mayAsk = attended == null && chunk.indexOf('\u001b') >= 0;
        for (Map.Entry<String, String> answer : ANSWERS.entrySet()) {
          if (mayAsk && chunk.contains(answer.getKey()) && answered++ < MAX_ANSWERS) {
            keyboard.write(answer.getValue().getBytes(UTF_8));
          }
        }
      }
    } catch (IOException ignored) {
      // Linux reports the end of a terminal's output as an error.
    }
  }

  /** Waits until all that was written has been read. The program must have ended. */
  @Override
  public void close() throws IOException {
    slave.close();
    try {
      Patience.await(
          LAST_OUTPUT,
          millis -> {
            reader.join(millis);
            return !reader.isAlive();
          });
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }
}
