package dev.anc.cli.options;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.anc.probe.OwnStreams;
import dev.anc.text.InputException;
import dev.anc.text.Printable;
import dev.anc.text.TextFile;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Map;
import java.util.function.IntPredicate;

/** The surroundings of one invocation: its variables and its two output streams. */
public final class Console {
  private final Map<String, String> env;
  private final OutputStream out;
  private final PrintStream err;
  private final IntPredicate isTerminal;
  private boolean drawn;

  public Console(
      Map<String, String> env, OutputStream out, OutputStream err, IntPredicate isTerminal) {
    this.env = env;
    this.out = out;
    this.err = new PrintStream(err, true, UTF_8);
    this.isTerminal = isTerminal;
  }

  public static Console system() {
    return new Console(
        System.getenv(),
        new FileOutputStream(FileDescriptor.out),
        new FileOutputStream(FileDescriptor.err),
        OwnStreams::isTerminal);
  }

  public Map<String, String> env() {
    return env;
  }

  /** All of stdin, for an operand of {@code -}. A terminal there would only be waited on. */
  public String readInput() {
    if (isTerminal.test(0)) {
      throw new InputException(
          InputException.Kind.USAGE,
          "stdin is a terminal",
          "Pipe the input in, or give a file in place of -.");
    }
    return TextFile.read(Path.of("/dev/stdin"), this::warn);
  }

  /** Writes to stdout. A reader that has gone away has all that it wanted. */
  public void print(String text) {
    try {
      out.write(text.getBytes(UTF_8));
      out.flush();
    } catch (IOException e) {
      if (!String.valueOf(e.getMessage()).toLowerCase(Locale.ROOT).contains("pipe")) {
        throw new InputException(
            InputException.Kind.FILE,
            "cannot write to stdout: " + InputException.reason(e),
            "Send the output to a place that has room.");
      }
    }
  }

  /** Warns of input that may have been misread, whatever the output format. */
  public void warn(String message) {
    tell("anc: warning: " + Printable.line(message));
  }

  /** Writes a line to stderr. */
  public synchronized void tell(String line) {
    draw("");
    err.print(line + "\n");
  }

  /** Replaces the line of progress on stderr; with an empty one, removes it. */
  synchronized void draw(String line) {
    if (drawn || !line.isEmpty()) {
      err.print("\r\u001b[K" + line);
      err.flush();
    }
    drawn = !line.isEmpty();
  }

  /** Whether stderr is a terminal that can draw a line again. */
  boolean canRedraw() {
    return !"dumb".equals(env.get("TERM")) && isTerminal.test(2);
  }

  /** Whether stdout is a terminal that welcomes colour. */
  boolean welcomesColour() {
    return env.getOrDefault("NO_COLOR", "").isEmpty()
        && !"dumb".equals(env.get("TERM"))
        && isTerminal.test(1);
  }
}
