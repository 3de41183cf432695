package dev.anc.target;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class JvmManifestsTest {
  @TempDir Path root;

  private Layout reactor() throws IOException {
    return new Layout(root)
        .file(
            "pom.xml",
            """
            <project xmlns="http://maven.apache.org/POM/4.0.0">
              <artifactId>notes-parent</artifactId><version>${revision}</version><packaging>pom</packaging>
              <name>Sm&oslash;rrebr&oslash;d</name>
              <properties><revision>2.1</revision><start>app.Main</start></properties>
              <modules><module>core</module><module>cli</module></modules>
            </project>
            """)
        .file("core/pom.xml", "<project><artifactId>core</artifactId></project>")
        .file(
            "cli/pom.xml",
            """
            <project>
              <parent><artifactId>notes-parent</artifactId><version>${revision}</version></parent>
              <artifactId>notes</artifactId>
              <dependencies>
                <dependency><artifactId>PicoCLI</artifactId></dependency>
                <dependency><artifactId>gson</artifactId><scope>test</scope></dependency>
              </dependencies>
              <build><plugins><plugin><configuration><transformer implementation="x">
                <mainClass>${start}</mainClass>
              </transformer></configuration></plugin></plugins></build>
            </project>
            """)
        .files("cli/src/main/java/app/Main.java");
  }

  @Test
  void aMavenModuleInheritsFromItsParent() throws IOException {
    Layout layout = reactor();
    Project project = layout.project();

    assertThat(project.problems()).isEmpty();
    assertThat(project.manifest()).contains("pom.xml");
    assertThat(project.version()).contains("2.1");
    assertThat(project.dependencies()).containsExactly("picocli");
    assertThat(project.entryFiles()).containsExactly("cli/src/main/java/app/Main.java");
    assertThat(layout.found()).isEqualTo("notes is not built; run `mvn package`");
    assertThat(layout.target().name()).isEqualTo("notes-parent");
    assertThat(new Project(root.resolve("cli")).version()).contains("2.1");
  }

  @Test
  void theJarIsTheNewestThatRunsWithItsLibraries() throws IOException {
    Layout layout =
        reactor()
            .jar("cli/target/notes-2.0.jar", "an.older.and.larger.Build")
            .aged("cli/target/notes-2.0.jar")
            .jar("cli/target/notes-2.1-shaded.jar", "app.MainWithLibraries")
            .jar("cli/target/notes-2.1.jar", "app.Main")
            .jar("cli/target/original-notes-2.1.jar", "app.Main")
            .jar("cli/target/notes-2.1-sources.jar", "app.MainWithAllOfItsSourceFiles");

    assertThat(layout.found()).isEqualTo("java -jar ./cli/target/notes-2.1-shaded.jar");
    assertThat(layout.target().name()).isEqualTo("notes");
  }

  @Test
  void aJarWithNoMainClassIsNotCalledUnbuilt() throws IOException {
    assertThat(reactor().jar("cli/target/notes.jar", null).found())
        .startsWith("cli/target/notes.jar has no Main-Class");
  }

  @Test
  void anExternalEntityIsNotRead() throws IOException {
    Layout layout =
        new Layout(root)
            .file("private.txt", "hidden")
            .file(
                "pom.xml",
                "<!DOCTYPE project [<!ENTITY v SYSTEM '%s'>]><project><version>1&v;</version></project>"
                    .formatted(root.resolve("private.txt").toUri()));

    assertThat(layout.project().version()).contains("1?");
  }

  @ParameterizedTest
  @ValueSource(strings = {"${loop}", "${unknown}"})
  void aVersionThatCannotBeWorkedOutIsEmpty(String version) throws IOException {
    String pom =
        "<project><version>%s</version><properties><loop>a${loop}</loop></properties></project>";

    assertThat(new Layout(root).file("pom.xml", pom.formatted(version)).project().version())
        .isEmpty();
  }

  @Test
  void aKotlinGradleBuildHasPropertiesAndACatalogue() throws IOException {
    Layout layout =
        new Layout(root)
            .file(
                "settings.gradle.kts",
                "rootProject.name = \"notes\"\ninclude(\n\":app\",\n\":core\"\n)")
            .file("gradle.properties", "version=3.4\n")
            .file(
                "gradle/libs.versions.toml",
                """
                [libraries]
                cli-parser = { module = "info.picocli:picocli", version = "4" }
                json = { group = "com.google.code.gson", name = "gson" }
                unused = "a:unused:1"
                [bundles]
                data = ["json"]
                """)
            .file(
                "app/build.gradle.kts",
                """
                plugins { application
                  id("a.b") version "9" }
                // version = "0"
                dependencies {
                  implementation(libs.cli.parser)
                  implementation(libs.bundles.data)
                  testImplementation("org.junit:junit:4")
                }
                application { mainClass.set("app.Main") }
                """)
            .files("gradlew app/src/main/java/app/Main.java");

    assertThat(layout.project().version()).contains("3.4");
    assertThat(layout.project().dependencies()).containsExactly("gson", "picocli");
    assertThat(layout.project().entryFiles()).containsExactly("app/src/main/java/app/Main.java");
    assertThat(layout.target().name()).isEqualTo("notes");
    assertThat(layout.found()).isEqualTo("app is not built; run `./gradlew installDist`");
    layout
        .executable("app/build/install/app/bin/app")
        .executable("app/build/install/app/bin/app.bat");
    assertThat(layout.found()).isEqualTo("./app/build/install/app/bin/app");
  }

  @Test
  void aGroovyGradleBuildMayMakeAJar() throws IOException {
    Layout layout =
        new Layout(root)
            .file(
                "build.gradle",
                """
                ext { major = '5' }
                version "${major}.1"
                /* mainClassName = 'Old' */
                dependencies {
                  implementation group: 'args4j', name: 'args4j', version: '2'
                  implementation 'org.json:json:1'
                }
                jar { manifest { attributes 'Main-Class': 'Main' } }
                """)
            .files("src/main/java/Main.java src/main/java/Old.java")
            .jar("build/libs/a.jar", "Main")
            .jar("build/libs/a-plain.jar", "AnotherAndLargerMain");

    assertThat(layout.project().version()).contains("5.1");
    assertThat(layout.project().dependencies()).containsExactly("args4j", "json");
    assertThat(layout.project().entryFiles()).containsExactly("src/main/java/Main.java");
    assertThat(layout.found()).isEqualTo("java -jar ./build/libs/a.jar");
  }
}
