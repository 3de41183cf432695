package dev.anc.material;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Base64;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.zip.CRC32;
import java.util.zip.DeflaterOutputStream;

/** Small valid files in binary formats, by the ending of their names. */
final class BinaryFiles {
  private static final Map<String, String> PLAIN = Map.of("example.txt", "example\n");
  private static final String METADATA =
      "Metadata-Version: 2.1\nName: example\nVersion: 1.0.0\nSummary: An example\nDescription-Content-Type: text/plain\n\nAn example.\n";
  private static final int PAGE = 512;
  private static final int SIDE = 8;

  private BinaryFiles() {}

  /** {@code inner} makes the file that a compressed one holds. */
  static Optional<byte[]> named(String name, Function<String, byte[]> inner) {
    int dot = name.lastIndexOf('.');
    return Optional.ofNullable(
        switch (dot < 0 ? "" : name.substring(dot + 1)) {
          case "zip", "jar" -> Archives.zip(PLAIN);
          case "tar" -> Archives.tar(PLAIN);
          case "gz" -> Archives.gzip(inner.apply(name.substring(0, dot)));
          case "tgz" -> npmPackage();
          case "whl" -> wheel();
          case "png" -> png();
          case "db", "sqlite", "sqlite3" -> database();
          default -> null;
        });
  }

  private static byte[] npmPackage() {
    return Archives.gzip(
        Archives.tar(
            Map.of(
                "package/package.json",
                    "{\"name\": \"example\", \"version\": \"1.0.0\", \"main\": \"index.js\"}\n",
                "package/index.js", "exports.example = 1;\n")));
  }

  private static byte[] wheel() {
    String info = "example-1.0.0.dist-info/";
    Map<String, String> entries =
        new TreeMap<>(
            Map.of(
                "example.py",
                "example = 1\n",
                info + "METADATA",
                METADATA,
                info + "WHEEL",
                "Wheel-Version: 1.0\nGenerator: example\nRoot-Is-Purelib: true\nTag: py3-none-any\n"));
    StringBuilder record = new StringBuilder();
    entries.forEach(
        (name, text) ->
            record.append(name + ",sha256=" + digest(text) + "," + text.length() + "\n"));
    entries.put(info + "RECORD", record + info + "RECORD,,\n");
    return Archives.zip(entries);
  }

  private static String digest(String text) {
    try {
      return Base64.getUrlEncoder()
          .withoutPadding()
          .encodeToString(MessageDigest.getInstance("SHA-256").digest(text.getBytes(UTF_8)));
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("every JVM has SHA-256", e);
    }
  }

  /** A black square, in 8-bit RGB. Each row opens with the byte that names its filter. */
  private static byte[] png() {
    ByteArrayOutputStream pixels = new ByteArrayOutputStream();
    try (DeflaterOutputStream packed = new DeflaterOutputStream(pixels)) {
      packed.write(new byte[SIDE * (1 + 3 * SIDE)]);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    ByteArrayOutputStream file = new ByteArrayOutputStream();
    file.writeBytes(HexFormat.of().parseHex("89504e470d0a1a0a"));
    file.writeBytes(
        chunk(
            "IHDR",
            ByteBuffer.allocate(13).putInt(SIDE).putInt(SIDE).put((byte) 8).put((byte) 2).array()));
    file.writeBytes(chunk("IDAT", pixels.toByteArray()));
    file.writeBytes(chunk("IEND", new byte[0]));
    return file.toByteArray();
  }

  private static byte[] chunk(String type, byte[] data) {
    ByteBuffer chunk =
        ByteBuffer.allocate(data.length + 12)
            .putInt(data.length)
            .put(type.getBytes(UTF_8))
            .put(data);
    CRC32 check = new CRC32();
    check.update(chunk.array(), 4, data.length + 4);
    return chunk.putInt((int) check.getValue()).array();
  }

  /** An SQLite file of two pages: the schema, and the table {@code example} with one row. */
  private static byte[] database() {
    ByteBuffer file = ByteBuffer.allocate(2 * PAGE).put("SQLite format 3\0".getBytes(UTF_8));
    // The page size, two versions, no reserved bytes, and three fixed fractions.
    file.putShort((short) PAGE).put(new byte[] {1, 1, 0, 64, 32, 32});
    // The count of changes, the pages, the schema's version and format, UTF-8, and that count
    // again.
    file.putInt(24, 1).putInt(28, 2).putInt(40, 1).putInt(44, 4).putInt(56, 1).putInt(92, 1);
    leaf(file, 0, 100, List.of("table", "example", "example", 2, "CREATE TABLE example(id, name)"));
    leaf(file, PAGE, PAGE, List.of(1, "example"));
    return file.array();
  }

  /** A page with one row. Its texts are short enough for each length to fit one byte. */
  private static void leaf(ByteBuffer file, int page, int header, List<Object> row) {
    ByteArrayOutputStream types = new ByteArrayOutputStream();
    ByteArrayOutputStream values = new ByteArrayOutputStream();
    for (Object value : row) {
      byte[] bytes =
          value instanceof Integer number
              ? new byte[] {number.byteValue()}
              : value.toString().getBytes(UTF_8);
      types.write(value instanceof Integer ? 1 : 13 + 2 * bytes.length);
      values.writeBytes(bytes);
    }
    int payload = 1 + types.size() + values.size();
    short cell = (short) (PAGE - payload - 2);
    file.position(page + cell);
    file.put(new byte[] {(byte) payload, 1, (byte) (1 + types.size())})
        .put(types.toByteArray())
        .put(values.toByteArray());
    file.put(header, (byte) 13)
        .putShort(header + 3, (short) 1)
        .putShort(header + 5, cell)
        .putShort(header + 8, cell);
  }
}
