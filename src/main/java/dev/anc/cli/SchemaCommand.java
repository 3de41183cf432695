package dev.anc.cli;

import dev.anc.text.Resources;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(
    name = "schema",
    description = "Print the JSON Schema of the scorecard, the config or an ANID fixture.",
    customSynopsis = "anc schema [OPTIONS] [NAME]",
    parameterListHeading = "%nArguments:%n",
    optionListHeading = "%nOptions:%n",
    sortOptions = false,
    footerHeading = "%nExamples:%n",
    footer = {"  anc schema", "  anc schema config"})
final class SchemaCommand implements Action {
  @Parameters(
      arity = "0..1",
      paramLabel = "NAME",
      converter = Choices.Schemas.class,
      completionCandidates = Choices.Schemas.class,
      description = "Which schema, one of: ${COMPLETION-CANDIDATES}. Default: scorecard.")
  String name = "scorecard";

  @Override
  public int run(Invocation invocation) {
    invocation.console().print(Resources.read("schema/" + name.replace('-', '/') + ".schema.json"));
    return 0;
  }
}
