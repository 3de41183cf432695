package dev.anc.cli;

import picocli.CommandLine.Command;

@Command(name = "completions", description = "Print a shell completion script.")
final class CompletionsCommand {}
