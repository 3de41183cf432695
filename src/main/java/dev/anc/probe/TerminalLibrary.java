package dev.anc.probe;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import org.jline.nativ.JLineNativeLoader;
import org.jline.nativ.OSInfo;

/**
 * JLine's native code. Left to itself, it would unpack into /tmp whatever TMPDIR says, and complain
 * on stderr if it cannot.
 */
final class TerminalLibrary {
  private static final String LIBRARY_FOLDER = "library.jline.path";

  private TerminalLibrary() {}

  /** Only the first call needs the folder. */
  static synchronized void load(Path scratch) throws IOException {
    if (System.getProperty(LIBRARY_FOLDER) != null) {
      return;
    }
    String name = System.mapLibraryName("jlinenative").replace(".dylib", ".jnilib");
    String resource = "org/jline/nativ/" + OSInfo.getNativeLibFolderPathForCurrentOS() + "/" + name;
    Path library = scratch.resolve(name);
    try (InputStream in = OSInfo.class.getModule().getResourceAsStream(resource)) {
      Files.copy(Objects.requireNonNullElseGet(in, InputStream::nullInputStream), library);
      System.load(library.toString());
      System.setProperty(LIBRARY_FOLDER, scratch.toString());
      JLineNativeLoader.initialize();
    } catch (LinkageError e) {
      throw new IOException(
          "the library for pseudo-terminals cannot be loaded; set TMPDIR to a folder that allows programs",
          e);
    }
  }
}
