package dev.anc.cli;

import dev.anc.text.Resources;
import picocli.CommandLine.Command;

@Command(
    name = "schema",
    description = "Print the JSON Schema of the scorecard.",
    customSynopsis = "anc schema [OPTIONS]",
    optionListHeading = "%nOptions:%n",
    sortOptions = false,
    footerHeading = "%nExamples:%n",
    footer = "  anc schema")
final class SchemaCommand implements Action {
  @Override
  public int run(Invocation invocation) {
    invocation.console().print(Resources.read("schema/scorecard.schema.json"));
    return 0;
  }
}
