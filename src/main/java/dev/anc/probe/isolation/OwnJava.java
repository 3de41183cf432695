package dev.anc.probe.isolation;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** Starts one of anc's own classes in a second, small JVM. */
public final class OwnJava {
  private OwnJava() {}

  public static List<String> command(Class<?> main, String... options) {
    return Stream.of(
            List.of(
                System.getProperty("java.home") + "/bin/java",
                "-Xlog:disable",
                "-Xmx128m",
                "-XX:+UseSerialGC",
                "-XX:TieredStopAtLevel=1",
                "-XX:-UsePerfData"),
            List.of(options),
            List.of("-cp", System.getProperty("java.class.path"), main.getName()))
        .flatMap(List::stream)
        .toList();
  }

  /** The files that such a JVM must be able to read. */
  public static List<Path> places() {
    return Stream.concat(
            Stream.of(System.getProperty("java.home")),
            Stream.of(System.getProperty("java.class.path").split(":", -1)))
        .map(Path::of)
        .toList();
  }
}
