package dev.anc.cli;

import java.util.List;

/** The entry point. */
public final class Main {
  private Main() {}

  public static void main(String[] args) {
    System.exit(Cli.run(List.of(args), Console.system()));
  }
}
