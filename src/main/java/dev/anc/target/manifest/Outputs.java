package dev.anc.target.manifest;

import dev.anc.text.Parts;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.jar.Attributes;
import java.util.jar.JarFile;
import java.util.jar.Manifest;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Finds what builds leave behind. */
public final class Outputs {
  private static final Pattern NOT_THE_PROGRAM =
      Pattern.compile("^original-|-(?:sources|javadoc|tests?|test-fixtures|plain)\\.jar$");

  private Outputs() {}

  public static boolean isRunnableJar(Path path) {
    try (JarFile jar = new JarFile(path.toFile())) {
      Manifest manifest = jar.getManifest();
      return manifest != null
          && manifest.getMainAttributes().containsKey(Attributes.Name.MAIN_CLASS);
    } catch (IOException notAJar) {
      return false;
    }
  }

  /** Sorted; none if it is no folder or cannot be read. */
  static Stream<Path> in(Path folder) {
    if (!Files.isDirectory(folder)) {
      return Stream.empty();
    }
    try (Stream<Path> entries = Files.list(folder)) {
      return entries.sorted().toList().stream();
    } catch (IOException | UncheckedIOException unreadable) {
      return Stream.empty();
    }
  }

  static String name(Path path) {
    return String.valueOf(path.getFileName());
  }

  static boolean isExecutable(Path file) {
    return Files.isRegularFile(file) && Files.isExecutable(file);
  }

  static Optional<Path> newest(Stream<Path> files) {
    return files.max(Comparator.comparingLong(file -> file.toFile().lastModified()));
  }

  static Optional<Artifact> newestExecutable(Stream<Path> candidates) {
    return newest(candidates.filter(Outputs::isExecutable)).map(Artifact.Built::new);
  }

  /** The start scripts in a folder, without their twins for Windows. */
  static Stream<Path> scripts(Path folder) {
    return in(folder).filter(file -> isExecutable(file) && !name(file).endsWith(".bat"));
  }

  /** The newest program in machine code that lies in a folder, as GraalVM leaves one. */
  static Optional<Path> nativeImage(Path folder) {
    return newest(
        in(folder)
            .filter(
                file ->
                    !name(file).matches(".*\\.(?:so|dylib)")
                        && isExecutable(file)
                        && isMachineCode(file)));
  }

  /** By the first bytes of ELF and of Mach-O. */
  private static boolean isMachineCode(Path file) {
    try (InputStream in = Files.newInputStream(file)) {
      return Set.of("7f454c46", "cffaedfe").contains(HexFormat.of().formatHex(in.readNBytes(4)));
    } catch (IOException unreadable) {
      return false;
    }
  }

  static Stream<Path> jars(Path folder) {
    return in(folder)
        .filter(file -> name(file).endsWith(".jar") && Files.isRegularFile(file))
        .filter(file -> !NOT_THE_PROGRAM.matcher(name(file)).find());
  }

  /** The newest; of it and its variants such as NAME-all.jar, the one that holds the most. */
  static Optional<Path> runnableJar(Path folder) {
    List<Path> jars = jars(folder).filter(Outputs::isRunnableJar).toList();
    return newest(jars.stream())
        .flatMap(
            newest ->
                jars.stream()
                    .filter(jar -> jar.equals(newest) || isVariant(jar, newest))
                    .max(Comparator.comparingLong(jar -> jar.toFile().length())));
  }

  private static boolean isVariant(Path jar, Path plain) {
    return name(jar)
        .matches(Pattern.quote(Parts.withoutSuffix(name(plain), ".jar")) + "-[a-z-]+\\.jar");
  }
}
