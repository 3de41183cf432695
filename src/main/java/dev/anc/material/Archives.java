package dev.anc.material;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.Arrays;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.zip.GZIPOutputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** Small valid archives. The same entries always give the same bytes. */
final class Archives {
  private static final int BLOCK = 512;

  /** 2 January 2024. */
  private static final long SECONDS = 1_704_153_600L;

  private Archives() {}

  static byte[] zip(Map<String, String> entries) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
      for (Map.Entry<String, String> each : new TreeMap<>(entries).entrySet()) {
        ZipEntry entry = new ZipEntry(each.getKey());
        entry.setTimeLocal(LocalDateTime.ofEpochSecond(SECONDS, 0, ZoneOffset.UTC));
        zip.putNextEntry(entry);
        zip.write(each.getValue().getBytes(UTF_8));
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return bytes.toByteArray();
  }

  static byte[] gzip(byte[] data) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (GZIPOutputStream gzip = new GZIPOutputStream(bytes)) {
      gzip.write(data);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return bytes.toByteArray();
  }

  /** In the ustar format: a header and the padded data for each entry, then two empty blocks. */
  static byte[] tar(Map<String, String> entries) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    new TreeMap<>(entries)
        .forEach(
            (name, text) -> {
              byte[] data = text.getBytes(UTF_8);
              bytes.writeBytes(header(name, data.length));
              bytes.writeBytes(Arrays.copyOf(data, (data.length + BLOCK - 1) / BLOCK * BLOCK));
            });
    bytes.writeBytes(new byte[2 * BLOCK]);
    return bytes.toByteArray();
  }

  private static byte[] header(String name, int size) {
    ByteBuffer header = ByteBuffer.allocate(BLOCK).put(name.getBytes(UTF_8));
    // Mode, owner, group, size, time, blanks where the checksum goes, and the type of a plain file.
    String fields =
        String.format(
            Locale.ROOT,
            "0000644\u00000000000\u00000000000\u0000%011o\u0000%011o\u0000        0",
            size,
            SECONDS);
    header.put(100, fields.getBytes(UTF_8)).put(257, "ustar\u000000".getBytes(UTF_8));
    int sum = IntStream.range(0, BLOCK).map(header::get).sum();
    return header.put(148, String.format(Locale.ROOT, "%06o\u0000", sum).getBytes(UTF_8)).array();
  }
}
