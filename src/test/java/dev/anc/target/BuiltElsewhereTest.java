package dev.anc.target;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.anc.cli.Anc;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Executables that a build leaves in a less usual place, or that need a less usual start. */
class BuiltElsewhereTest {
  private static final String CRATE = "[package]\nname = 'desk'\n";
  private static final byte[] ELF = {0x7f, 'E', 'L', 'F'};

  @TempDir Path root;

  private Target target(Path project, Map<String, String> env) {
    return Target.at(project, Config.NONE, new Executables(env));
  }

  @Test
  void cargoHeedsTheConfigsAboveAndInItsHome() throws IOException {
    new Layout(root)
        .file("a/desk/Cargo.toml", CRATE)
        .files("a/desk/src/main.rs")
        .file("home/config.toml", "build.target-dir = 'shared'")
        .executable("shared/debug/desk");
    Map<String, String> env = Map.of("CARGO_HOME", root.resolve("home").toString());
    assertThat(target(root.resolve("a/desk"), env).executable().command())
        .containsExactly(root + "/shared/debug/desk");
    new Layout(root)
        .file("a/.cargo/config.toml", "build.target-dir = 'out'")
        .executable("a/out/release/desk");
    assertThat(target(root.resolve("a/desk"), env).executable().command())
        .containsExactly(root + "/a/out/release/desk");
  }

  @Test
  void cargoMayUseAProfileOfItsOwn() throws IOException {
    assertThat(
            new Layout(root)
                .file("Cargo.toml", CRATE + "[profile.dist]\ninherits = 'release'")
                .files("src/main.rs")
                .executable("target/dist/desk")
                .found())
        .isEqualTo("./target/dist/desk");
  }

  @Test
  void mavenMayBuildElsewhereAndANativeImage() throws IOException {
    Layout layout =
        new Layout(root)
            .file(
                "pom.xml",
                "<project><artifactId>desk</artifactId><build><directory>${project.basedir}/made</directory></build></project>")
            .jar("made/desk.jar", "Main")
            .executable("made/helper");
    assertThat(layout.found()).isEqualTo("java -jar ./made/desk.jar");
    assertThat(layout.executable("made/desk").bytes("made/desk", ELF).found())
        .isEqualTo("./made/desk");
  }

  @Test
  void gradleMayNameABuildFileAfterItsModule() throws IOException {
    Layout layout =
        new Layout(root)
            .file("settings.gradle", "include 'desk'")
            .file("desk/desk.gradle", "plugins { id 'application' }");
    assertThat(layout.found()).contains("gradle installDist");
    String image = "desk/build/native/nativeCompile/desk";
    assertThat(layout.executable(image).bytes(image, ELF).found()).isEqualTo("./" + image);
  }

  @Test
  void npmMayNameAFolderOfPrograms() throws IOException {
    assertThat(
            new Layout(root)
                .file("package.json", "{\"directories\": {\"bin\": \"run\"}}")
                .executable("run/desk")
                .found())
        .isEqualTo("./run/desk");
  }

  @Test
  void aScriptMayNeedPlugAndPlayOrBun() throws IOException {
    Layout layout =
        new Layout(root)
            .file("package.json", "{\"name\": \"desk\", \"bin\": \"desk.js\"}")
            .file("desk.js", "#!/usr/bin/env bun\n")
            .executable(".path/node");
    Map<String, String> env = Map.of("PATH", root + "/.path");
    assertThat(target(root, env).whyNoExecutable()).contains("needs bun");
    layout.executable(".path/bun");
    assertThat(target(root, env).executable().typed()).containsExactly("bun", "./desk.js");
    layout.files(".pnp.cjs desk.js");
    assertThat(target(root, env).executable().typed())
        .containsExactly("node", "--require", "./.pnp.cjs", "./desk.js");
  }

  @Test
  void aJarRunsOnTheJavaOfJavaHomeAndIsNotBlamedForAnOldOne() throws IOException {
    new Layout(root)
        .jar("desk.jar", "Main")
        .executable("jdk/bin/java")
        .file(
            "jdk/bin/java",
            "#!/bin/sh\necho 'Error: LinkageError occurred\n java.lang.UnsupportedClassVersionError: Main' >&2; exit 1");
    JsonNode row =
        Anc.with(
                Map.of("JAVA_HOME", root + "/jdk"),
                root.resolve("desk.jar"),
                "--check",
                "p3-help",
                "--json")
            .json()
            .at("/results/0");
    assertThat(row.path("skip_reason").asText()).isEqualTo("unverified");
    assertThat(row.path("evidence").asText()).contains("JAVA_HOME");
  }

  @Test
  void theVersionMayStandInAFile() throws IOException {
    assertThat(
            new Layout(root)
                .file("go.mod", "module desk")
                .file("VERSION", "\ufeff2.4.0\r\n")
                .project()
                .version())
        .contains("2.4.0");
    assertThat(new Layout(root).file("VERSION", "see the tags").project().version()).isEmpty();
  }
}
