package dev.anc.api;

import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import dev.anc.text.Internal;
import java.io.IOException;
import java.io.Serializable;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.jar.JarFile;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** What a release made public stays, and nothing becomes public by accident. */
@SuppressWarnings("SameNameButDifferent") // two versions of the same classes
public class PublicApiTest {
  private static final Path RELEASED = Path.of("src/test/resources/dev/anc/released");

  /** With {@code -Danc.release=VERSION -Danc.release.jar=JAR}, first writes that release's list. */
  @BeforeAll
  static void writeTheListOfARelease() throws IOException {
    String version = System.getProperty("anc.release");
    if (version != null) {
      try (JarFile jar = new JarFile(System.getProperty("anc.release.jar", "target/anc.jar"))) {
        ClassFileImporter importer =
            new ClassFileImporter().withImportOption(place -> place.contains("!/dev/anc/"));
        Files.write(
            Files.createDirectories(RELEASED.resolve(version)).resolve("api.txt"),
            new PublicApi(importer.importJar(jar)).list());
      }
    }
  }

  @Test
  void thisBuildHasWhatTheReleasesPromiseAndPromisesNoMore() throws IOException {
    List<String> released = new ArrayList<>();
    try (Stream<Path> files = Files.walk(RELEASED)) {
      for (Path list : files.filter(file -> file.endsWith("api.txt")).sorted().toList()) {
        released.addAll(Files.readAllLines(list));
      }
    }
    PublicApi now =
        new PublicApi(
            new ClassFileImporter()
                .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
                .importPackages("dev.anc"));
    assertThat(now.lost(released)).as("a release has these, so they must stay").isEmpty();
    assertThat(now.added(released)).as("no release has these; mark them @Internal").isEmpty();
  }

  @Test
  void aLossIsFoundButNotAMarkAMoveUpOrWhatWasNeverPromised() {
    assertThat(api(After.class).lost(released()))
        .map(PublicApiTest::brief)
        .containsExactlyInAnyOrder(
            "Gone class",
            "Gone <init>()",
            "Tool is a java.io.Serializable",
            "Tool narrowed(): void",
            "Tool removed(): void",
            "Tool retyped(): java.util.List<java.lang.String>",
            "Tool forSubclasses(): void protected");
  }

  @Test
  void anAdditionIsFoundUnlessItIsMarkedOrCannotBe() {
    assertThat(api(After.class).added(released()))
        .map(PublicApiTest::brief)
        .containsExactlyInAnyOrder(
            "Fresh interface",
            "Tool FRESH: int static",
            "Tool narrowed(): void protected",
            "Tool retyped(): java.util.List<java.lang.Integer>",
            "Tool freshWithInner(Inner): void");
  }

  @Test
  void aBuildAgreesWithItsOwnList() {
    PublicApi api = api(After.class);
    assertThat(api.lost(api.list())).isEmpty();
    assertThat(api.added(api.list())).isEmpty();
  }

  private static List<String> released() {
    return api(Before.class).list().stream().map(line -> line.replace("Before", "After")).toList();
  }

  private static PublicApi api(Class<?> version) {
    return new PublicApi(new ClassFileImporter().importClasses(version.getDeclaredClasses()));
  }

  private static String brief(String line) {
    return line.replace(After.class.getName() + "$", "");
  }

  /** A release. */
  public interface Before {
    class Gone {}

    @Internal
    class Inner {
      public void free() {}
    }

    enum Kind {
      ONE
    }

    record Pair(int first) {}

    abstract class Tool implements Serializable {
      public abstract void removed();

      public abstract void narrowed();

      public abstract List<String> retyped();

      public abstract void markedLater();

      public abstract void movedUp();

      protected abstract void forSubclasses();

      protected abstract void widened();

      public abstract List<Inner> neverPromised();

      @Internal
      public abstract void marked();
    }
  }

  /** A later build of it. */
  public interface After {
    interface Fresh {}

    @Internal
    class Inner {}

    @Internal
    abstract class Base {
      public abstract void movedUp();
    }

    enum Kind {
      ONE,
      TWO
    }

    record Pair(int first, Inner second) {
      public Pair(int first) {
        this(first, new Inner());
      }
    }

    abstract class Tool extends Base {
      public static final int FRESH = 1;

      protected abstract void narrowed();

      public abstract List<Integer> retyped();

      @Internal
      public abstract void markedLater();

      @Internal
      public abstract void widened();

      public abstract void freshWithInner(Inner inner);

      @Internal
      public abstract void freshAndMarked();

      @Override
      public abstract String toString();
    }
  }
}
