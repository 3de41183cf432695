package dev.anc.target;

import static org.assertj.core.api.Assertions.assertThat;

import dev.anc.Shell;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.List;
import java.util.Map;
import java.util.jar.Attributes;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;

/** Lays a project out in a folder. */
public record Layout(Path root) {
  public Layout file(String path, String text) throws IOException {
    return bytes(path, text.getBytes(StandardCharsets.UTF_8));
  }

  Layout bytes(String path, byte[] bytes) throws IOException {
    Files.createDirectories(root.resolve(path).getParent());
    Files.write(root.resolve(path), bytes);
    return this;
  }

  /** Empty files, with spaces between their paths. */
  Layout files(String paths) throws IOException {
    for (String path : paths.strip().split("\\s+", -1)) {
      file(path, "");
    }
    return this;
  }

  Layout executable(String path) throws IOException {
    file(path, "#!/bin/sh\n");
    assertThat(root.resolve(path).toFile().setExecutable(true)).isTrue();
    return this;
  }

  /** With no main class if that is null. */
  Layout jar(String path, String mainClass) throws IOException {
    Manifest manifest = new Manifest();
    manifest.getMainAttributes().put(Attributes.Name.MANIFEST_VERSION, "1.0");
    if (mainClass != null) {
      manifest.getMainAttributes().put(Attributes.Name.MAIN_CLASS, mainClass);
    }
    ByteArrayOutputStream jar = new ByteArrayOutputStream();
    new JarOutputStream(jar, manifest).close();
    return bytes(path, jar.toByteArray());
  }

  Layout aged(String path) throws IOException {
    Files.setLastModifiedTime(root.resolve(path), FileTime.fromMillis(1_000_000));
    return this;
  }

  Layout git(String line) {
    Map<String, String> alone =
        Map.of("GIT_CONFIG_GLOBAL", "/dev/null", "GIT_CONFIG_NOSYSTEM", "1");
    Shell done =
        Shell.run(root, alone, "git -c user.name=test -c user.email=test@example.org " + line);
    assertThat(done.exitCode()).as(done.both()).isZero();
    return this;
  }

  Project project() {
    return new Project(root);
  }

  List<String> paths() {
    return project().files().stream().map(ProjectFile::path).toList();
  }

  Target target() {
    return target(null);
  }

  Target target(String bin) {
    return Target.at(
        root, bin, Config.NONE, new Executables(Map.of("PATH", System.getenv("PATH"))));
  }

  /** How the executable is typed, or else why there is none. */
  String found() {
    Target target = target();
    return target.executable() == null
        ? target.whyNoExecutable()
        : String.join(" ", target.executable().typed());
  }
}
