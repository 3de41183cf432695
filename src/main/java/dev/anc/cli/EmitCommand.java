package dev.anc.cli;

import picocli.CommandLine.Command;

@Command(
    name = "emit",
    description = "Print a schema or the coverage matrix, as the Rust anc names them.",
    customSynopsis = "anc emit [OPTIONS] COMMAND",
    subcommands = {SchemaCommand.class, CoverageMatrixCommand.class},
    footer = {"  anc emit schema", "  anc emit schema --json"})
final class EmitCommand {}
