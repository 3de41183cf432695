package dev.anc.cli;

import dev.anc.cli.options.Console;
import dev.anc.cli.options.Variables;
import dev.anc.probe.OwnStreams;
import dev.anc.text.Resources;
import java.io.File;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;

/**
 * A silent audit of two scripts and a source file of anc's own. The launcher runs it once to learn
 * which classes belong in its class archive. JGit and the validator stay out of that, since most
 * runs need neither.
 */
public final class Rehearsal {
  private Rehearsal() {}

  /** The one argument is a folder that may be written to. */
  public static void main(String[] args) throws IOException {
    Main.tuneLibraries();
    Path project = Files.createDirectory(Path.of(args[0], "project"));

    script("filter", project);
    copy("Tool.java.txt", project.resolve("Tool.java"));
    Map<String, String> env = new HashMap<>(System.getenv());
    env.keySet().removeIf(name -> name.startsWith(Variables.PREFIX));
    env.put("PATH", project + File.pathSeparator + env.getOrDefault("PATH", ""));
    Console silent =
        new Console(env, OutputStream.nullOutputStream(), System.err, OwnStreams::isTerminal);
    for (List<String> call :
        List.of(
            List.of("--help"),
            List.of(script("commands", project)),
            List.of("--command", "filter", "--json", "--jobs", "2"),
            List.of(project.toString(), "--source", "--json"))) {
      Cli.run(call, silent);
    }
    loadOwnClasses();
    System.exit(0);
  }

  /** Other tools take other paths through the checks. */
  private static void loadOwnClasses() throws IOException {
    try (ZipFile jar = new ZipFile(System.getProperty("java.class.path"))) {
      for (ZipEntry entry : Collections.list(jar.entries())) {
        String name = entry.getName().replace('/', '.');
        if (name.startsWith("dev.anc.") && name.endsWith(".class")) {
          Class.forName(Rehearsal.class.getModule(), name.substring(0, name.lastIndexOf('.')));
        }
      }
    }
  }

  private static String script(String name, Path folder) throws IOException {
    return Files.setPosixFilePermissions(
            copy(name + ".sh", folder.resolve(name)), PosixFilePermissions.fromString("rwx------"))
        .toString();
  }

  private static Path copy(String resource, Path to) throws IOException {
    return Files.writeString(to, Resources.read("rehearsal/" + resource));
  }
}
