package dev.anc.build;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LambdasToClassesTest {
  private static final String PACKAGE = "dev/anc/build";

  @TempDir Path root;

  @BeforeEach
  void rewriteTheSample() throws IOException {
    Path folder = Files.createDirectories(root.resolve(PACKAGE));
    for (Class<?> type : Lambdas.class.getNestMembers()) {
      String file = type.getName().substring(PACKAGE.length() + 1) + ".class";
      Files.write(folder.resolve(file), type.getResourceAsStream(file).readAllBytes());
    }
    LambdasToClasses.rewrite(root, PACKAGE);
  }

  @Test
  void eachKindOfLambdaGivesWhatItGaveBefore() throws Exception {
    try (URLClassLoader loader = new URLClassLoader(new URL[] {root.toUri().toURL()}, null)) {
      Supplier<?> rewritten =
          (Supplier<?>) loader.loadClass(Lambdas.class.getName()).getConstructor().newInstance();
      assertThat(rewritten.get()).isEqualTo(new Lambdas().get());
    }
  }

  @Test
  void onlyTheSerializableOneIsLeftToTheJvm() throws IOException {
    assertThat(String.join("", contents()))
        .contains("altMetafactory")
        .doesNotContain("metafactory");
  }

  @Test
  void aSecondPassChangesNothing() throws IOException {
    List<String> once = contents();
    LambdasToClasses.rewrite(root, PACKAGE);
    assertThat(contents()).isEqualTo(once);
  }

  private List<String> contents() throws IOException {
    try (Stream<Path> files = Files.list(root.resolve(PACKAGE))) {
      List<String> contents = new ArrayList<>();
      for (Path file : files.sorted().toList()) {
        contents.add(Files.readString(file, ISO_8859_1));
      }
      return contents;
    }
  }
}
