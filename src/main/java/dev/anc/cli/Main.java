package dev.anc.cli;

import dev.anc.cli.options.Console;
import java.util.List;

/** The entry point. */
public final class Main {
  private Main() {}

  public static void main(String[] args) {
    tuneLibraries();
    System.exit(Cli.run(List.of(args), Console.system()));
  }

  /** Turns off work that the libraries would do on every start. */
  static void tuneLibraries() {
    System.setProperty("picocli.disable.closures", "true");
    System.setProperty("picocli.ansi", "false");
    System.setProperty("picocli.converters.excludes", "java.sql.*,java.time.*");
    // Named, so that the whole class path is not searched for it.
    System.setProperty("slf4j.provider", "org.slf4j.nop.NOPServiceProvider");
    System.setProperty("slf4j.internal.verbosity", "WARN");
  }
}
