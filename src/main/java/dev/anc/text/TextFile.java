package dev.anc.text;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.Arrays;
import java.util.concurrent.ThreadLocalRandom;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads and writes text files. Whatever way a file was saved, it reads like a clean one. */
public final class TextFile {
  /** The most that is read of a config, fixture or scorecard. */
  public static final int MAX_BYTES = 16 << 20;

  private static final Pattern DRAFT = Pattern.compile("\\.anc-[0-9a-f]{1,16}\\.tmp");

  /** What other alphabets become when read as Western: runs of accents, and signs inside words. */
  private static final Pattern GARBLED =
      Pattern.compile("[^\\x00-\\x7f]{3}|\\uFFFD|[ƒ‚†‡ˆ‰¤¦¨¬¯¸¹³¥¼¾£]\\p{L}");

  private static final long STALE_MILLIS = 60_000;

  private TextFile() {}

  /** The file's text, or an error that names the file and the cause. */
  public static String read(Path file) {
    return read(file, warning -> {});
  }

  /** The same, with a warning if it seems to be in a code page that is not Western. */
  @Internal
  public static String read(Path file, Consumer<String> warn) {
    try (InputStream in = Files.newInputStream(file)) {
      byte[] bytes = in.readNBytes(MAX_BYTES + 1);
      if (bytes.length > MAX_BYTES) {
        throw new InputException(
            InputException.Kind.FILE,
            file + " is larger than the limit of 16 MiB",
            "Check that it is the right file, or make it smaller.");
      }
      String text = decode(bytes);
      if (isInAForeignCodePage(bytes, text)) {
        warn.accept(
            file
                + " is not UTF-8, and its accented or non-Latin letters may be garbled; save it as UTF-8");
      }
      return text;
    } catch (IOException e) {
      throw new InputException(
          InputException.Kind.FILE,
          "cannot read " + file + ": " + InputException.reason(e),
          "Check the path and the file's permissions.");
    }
  }

  /** UTF-8 or UTF-16, with or without a byte-order mark, else Latin-1; every line ends in LF. */
  public static String decode(byte[] bytes) {
    String text = characters(bytes);
    text = text.startsWith("\ufeff") ? text.substring(1) : text;
    return text.indexOf('\r') < 0 ? text : text.replace("\r\n", "\n").replace('\r', '\n');
  }

  private static boolean isInAForeignCodePage(byte[] bytes, String text) {
    String asUtf8 = new String(bytes, UTF_8);
    boolean hasStrayBytes = asUtf8.indexOf(0) < 0 && !Arrays.equals(asUtf8.getBytes(UTF_8), bytes);
    return hasStrayBytes
        && GARBLED
            .matcher(text)
            .results()
            .anyMatch(found -> !asUtf8.contains(found.group()) || found.group().contains("\uFFFD"));
  }

  private static String characters(byte[] bytes) {
    if (bytes.length >= 2) {
      int first = bytes[0] & 0xff;
      int second = bytes[1] & 0xff;
      if (first == 0xff && second == 0xfe && bytes.length >= 4 && bytes[2] == 0 && bytes[3] == 0) {
        return new String(bytes, Charset.forName("UTF-32LE"));
      }
      if ((first == 0xff && second == 0xfe) || (first != 0 && second == 0)) {
        return new String(bytes, StandardCharsets.UTF_16LE);
      }
      if ((first == 0xfe && second == 0xff) || (first == 0 && second != 0)) {
        return new String(bytes, StandardCharsets.UTF_16BE);
      }
    }
    return utf8OrLatin(bytes);
  }

  /** Byte by byte, so that one pasted Latin-1 letter does not garble the rest of a UTF-8 file. */
  private static String utf8OrLatin(byte[] bytes) {
    CharsetDecoder strict = UTF_8.newDecoder();
    ByteBuffer in = ByteBuffer.wrap(bytes);
    CharBuffer out = CharBuffer.allocate(bytes.length);
    while (strict.decode(in, out, true).isError()) {
      // What editors call Latin-1 is this superset of it, with curly quotes and the euro sign.
      out.put(new String(new byte[] {in.get()}, Charset.forName("windows-1252")));
    }
    return out.flip().toString();
  }

  /** Writes all of the text or none: a reader never sees half a file. */
  public static void write(Path file, String text) {
    try {
      if (Files.exists(file) && !Files.isRegularFile(file)) {
        // A device or a pipe, such as /dev/stdout, cannot be replaced.
        Files.writeString(file, text);
      } else {
        replace(Files.exists(file) ? file.toRealPath() : file.toAbsolutePath(), text);
      }
    } catch (IOException e) {
      throw unwritable(file, e);
    }
  }

  /** Fails now if a later {@link #write} is sure to. */
  public static void requireWritable(Path file) {
    Path folder = file.toAbsolutePath().resolveSibling("");
    if (Files.isDirectory(file)) {
      throw unwritable(file, new IOException("it is a folder"));
    }
    if (!Files.exists(file) && !(Files.isDirectory(folder) && Files.isWritable(folder))) {
      throw unwritable(
          file,
          Files.exists(folder)
              ? new AccessDeniedException(file.toString())
              : new NoSuchFileException(file.toString()));
    }
  }

  /** The error for a file that could not be written. */
  public static InputException unwritable(@Nullable Path file, IOException cause) {
    return new InputException(
        InputException.Kind.FILE,
        "cannot write " + file + ": " + InputException.reason(cause),
        "Choose a file in a folder that exists, is writable and has room.");
  }

  private static void replace(Path file, String text) throws IOException {
    removeStaleDrafts(file.resolveSibling(""));
    Path draft =
        file.resolveSibling(
            ".anc-" + Long.toHexString(ThreadLocalRandom.current().nextLong()) + ".tmp");
    try {
      Files.write(draft, text.getBytes(UTF_8), StandardOpenOption.CREATE_NEW);
      if (Files.exists(file)) {
        keepPermissions(file, draft);
      }
      Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
    } finally {
      Files.deleteIfExists(draft);
    }
  }

  private static void keepPermissions(Path from, Path to) {
    try {
      Files.setPosixFilePermissions(to, Files.getPosixFilePermissions(from));
    } catch (IOException | UnsupportedOperationException ignored) {
      // Some file systems have none.
    }
  }

  /**
   * A killed run leaves its draft. One that another run is still writing is seconds old at most.
   */
  private static void removeStaleDrafts(Path folder) {
    File[] drafts = folder.toFile().listFiles((parent, name) -> DRAFT.matcher(name).matches());
    for (File draft : drafts == null ? new File[0] : drafts) {
      if (System.currentTimeMillis() - draft.lastModified() > STALE_MILLIS) {
        Folders.remove(draft.toPath());
      }
    }
  }
}
