package dev.anc.build;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.Test;

/** The launcher turns the JVM's verifier off, so it is run here. */
class PackagedClassesIT {
  private static final Path JAR = Path.of("target/anc.jar");

  @Test
  void eachPassesTheVerifierAndLinksNoLambdaAtRunTime() throws Exception {
    try (ZipFile jar = new ZipFile(JAR.toFile());
        URLClassLoader loader =
            new URLClassLoader(
                new URL[] {JAR.toUri().toURL()}, ClassLoader.getPlatformClassLoader())) {
      List<String> files =
          jar.stream()
              .map(ZipEntry::getName)
              .filter(name -> name.matches("dev/anc/.*\\.class"))
              .toList();
      assertThat(files)
          .contains("dev/anc/cli/Main.class")
          .noneMatch(file -> file.contains("/build/"));
      for (String file : files) {
        // Reflection links a class, and linking verifies it.
        var unused =
            loader.loadClass(file.replace(".class", "").replace('/', '.')).getDeclaredMethods();
        assertThat(new String(jar.getInputStream(jar.getEntry(file)).readAllBytes(), ISO_8859_1))
            .as(file)
            .doesNotContain("metafactory");
      }
    }
  }
}
