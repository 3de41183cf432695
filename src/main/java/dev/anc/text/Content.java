package dev.anc.text;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Arrays;
import java.util.Base64;

/**
 * What a file holds when a probe starts.
 *
 * @param data its text, or for binary data that in Base64
 * @param origin the file of the project that it is taken from, with a line for a part of a
 *     document; empty for one that anc made up
 */
@Internal
public record Content(String data, boolean isBinary, String origin) {
  public static Content of(String text) {
    return new Content(text, false, "");
  }

  /** As text, if that is what they are. */
  public static Content of(byte[] bytes) {
    String text = new String(bytes, UTF_8);
    return text.indexOf(0) < 0 && Arrays.equals(text.getBytes(UTF_8), bytes)
        ? of(text)
        : new Content(Base64.getEncoder().encodeToString(bytes), true, "");
  }

  public Content from(String place) {
    return new Content(data, isBinary, place);
  }

  public byte[] bytes() {
    return isBinary ? Base64.getDecoder().decode(data) : data.getBytes(UTF_8);
  }
}
