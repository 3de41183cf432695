package dev.anc.probe;

import dev.anc.text.Internal;

/**
 * What a program wrote to one stream.
 *
 * @param text decoded leniently; the probe's own folder always has the same name in it
 * @param bytes how much was written, kept or not
 * @param truncated whether some of it was dropped
 */
public record Output(String text, long bytes, boolean truncated) {
  public static final Output NONE = new Output("", 0, false);

  /** The text, but none for binary data such as an archive, in which any byte may stand. */
  @Internal
  public String asText() {
    return text.contains("\ufffd") && text.chars().anyMatch(letter -> letter <= 6) ? "" : text;
  }
}
