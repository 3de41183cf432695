package dev.anc.text;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;

/** Text files that ship in the jar, under {@code dev/anc/}. */
public final class Resources {
  private Resources() {}

  public static String read(String name) {
    // Asking the class would first search every module of the JDK.
    try (InputStream in = Resources.class.getModule().getResourceAsStream("dev/anc/" + name)) {
      if (in == null) {
        throw new IllegalStateException("the jar lacks " + name + "; build it again");
      }
      return new String(in.readAllBytes(), UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
