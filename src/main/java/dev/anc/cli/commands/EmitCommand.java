package dev.anc.cli.commands;

import picocli.CommandLine.Command;

@Command(
    name = "emit",
    description = "Print a schema or the coverage matrix, as the Rust anc names them.",
    customSynopsis = "anc emit [OPTIONS] COMMAND",
    subcommands = {SchemaCommand.class, CoverageMatrixCommand.class},
    footer = {"  anc emit schema", "  anc emit schema --json"})
public final class EmitCommand {}
