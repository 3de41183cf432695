package dev.anc.skill;

import dev.anc.text.Resources;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.Map;
import java.util.TreeMap;

/** The files of a skill, by their paths within its folder. */
record Bundle(Source source, Map<String, Bundle.Content> files) {
  static final String ENTRY = "SKILL.md";

  /** One file. */
  static final class Content {
    private final byte[] bytes;
    private final boolean executable;

    Content(byte[] bytes, boolean executable) {
      this.bytes = bytes;
      this.executable = executable;
    }

    void writeTo(Path file) throws IOException {
      Files.write(file, bytes);
      if (executable && !file.toFile().setExecutable(true, false)) {
        throw new IOException("cannot make " + file.getFileName() + " executable");
      }
    }
  }

  static Bundle builtIn() {
    byte[] text = Resources.read("skill/" + ENTRY).getBytes(StandardCharsets.UTF_8);
    return new Bundle(Source.BUILT_IN, Map.of(ENTRY, new Content(text, false)));
  }

  Receipt receipt() {
    Map<String, String> hashes = new TreeMap<>();
    files.forEach((path, content) -> hashes.put(path, hash(content.bytes)));
    return new Receipt(source.toString(), hashes);
  }

  static String hash(byte[] bytes) {
    try {
      return HexFormat.of().formatHex(MessageDigest.getInstance("SHA-256").digest(bytes));
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("every JDK has SHA-256", e);
    }
  }
}
