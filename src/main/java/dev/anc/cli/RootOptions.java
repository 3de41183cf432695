package dev.anc.cli;

import dev.anc.cli.options.OutputOptions;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.ScopeType;

/** The top level without its commands, which a subclass adds. */
@Command(name = "anc")
class RootOptions {
  @Mixin OutputOptions output = new OutputOptions();

  @Option(
      names = {"-h", "--help"},
      usageHelp = true,
      scope = ScopeType.INHERIT,
      description = "Print this help.")
  boolean help;

  @Option(
      names = {"-V", "--version"},
      versionHelp = true,
      description = "Print the version.")
  boolean version;

  @SuppressWarnings("deprecation") // Nothing else lets a command be described without its operands.
  @Option(
      names = "--emit-spec",
      help = true,
      scope = ScopeType.INHERIT,
      description = "Print the command's input and output as JSON Schemas.")
  boolean emitSpec;

  @SuppressWarnings("deprecation")
  @Option(
      names = "--examples",
      help = true,
      scope = ScopeType.INHERIT,
      description = "Print the command's examples.")
  boolean examples;
}
