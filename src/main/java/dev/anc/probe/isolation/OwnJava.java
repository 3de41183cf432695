package dev.anc.probe.isolation;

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
}
