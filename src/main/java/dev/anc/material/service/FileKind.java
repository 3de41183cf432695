package dev.anc.material.service;

import dev.anc.text.TextFile;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Path;
import java.util.Optional;
import java.util.regex.Pattern;

/** What a data file is, by a look at its two ends. */
enum FileKind {
  OPENAPI,
  /** Its keys are sorted, so that the version stands somewhere in the middle, if it has one. */
  PERHAPS_OPENAPI,
  RECORDING;

  private static final int LOOK = 4096;
  private static final Pattern VERSION =
      Pattern.compile(
          "(?m)(?:^['\"]?|[{,]\\s*+\")(?:openapi|swagger)['\"]?\\s*+:\\s*+['\"]?[23]\\.\\d");
  private static final Pattern SORTED =
      Pattern.compile("(?m)(?:^|\\A\\s*+\\{\\s*+\")(?:components|basePath|consumes)\"?\\s*+:");
  private static final Pattern TRAFFIC =
      Pattern.compile(
          "(?m)(?:^|[{,]\\s*+\")(?:http_)?interactions\"?\\s*+:[\\s\\S]*?\\brequest\"?\\s*+:"
              + "|\\A\\s*+\\{\\s*+\"log\"\\s*+:\\s*+\\{[\\s\\S]*?\"(?:entries|creator)\"");

  static Optional<FileKind> of(Path file) {
    try (RandomAccessFile in = new RandomAccessFile(file.toFile(), "r")) {
      String head = text(in, 0);
      if (file.toString().endsWith(".har") || TRAFFIC.matcher(head).find()) {
        return Optional.of(RECORDING);
      }
      if (VERSION.matcher(head).find()) {
        return Optional.of(OPENAPI);
      }
      // From an even place, for UTF-16.
      long tail = Math.max(0, in.length() - LOOK + 1) & ~1L;
      return SORTED.matcher(head).find() || (tail > 0 && VERSION.matcher(text(in, tail)).find())
          ? Optional.of(PERHAPS_OPENAPI)
          : Optional.empty();
    } catch (IOException unreadable) {
      return Optional.empty();
    }
  }

  private static String text(RandomAccessFile in, long from) throws IOException {
    byte[] bytes = new byte[(int) Math.min(LOOK, Math.max(0, in.length() - from))];
    in.seek(from);
    in.readFully(bytes);
    return TextFile.decode(bytes);
  }
}
