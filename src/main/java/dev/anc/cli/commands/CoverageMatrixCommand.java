package dev.anc.cli.commands;

import dev.anc.check.Catalogue;
import dev.anc.cli.options.Action;
import dev.anc.cli.options.Invocation;
import dev.anc.cli.options.StandardOption;
import dev.anc.scorecard.CoverageMatrix;
import dev.anc.spec.Standard;
import dev.anc.text.InputException;
import dev.anc.text.Json;
import dev.anc.text.TextFile;
import java.nio.file.Files;
import java.nio.file.Path;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "coverage-matrix",
    description = "Write which checks verify each requirement, as a page and as JSON.",
    footer = {
      "  anc emit coverage-matrix --dry-run",
      "  anc emit coverage-matrix --dry-run --json"
    })
final class CoverageMatrixCommand implements Action {
  @Option(
      names = "--out",
      paramLabel = "FILE",
      description = "Where to write the page. Default: docs/coverage-matrix.md.")
  Path page = Path.of("docs/coverage-matrix.md");

  @Option(
      names = "--json-out",
      paramLabel = "FILE",
      description = "Where to write the JSON. Default: coverage/matrix.json.")
  Path data = Path.of("coverage/matrix.json");

  @Option(names = "--check", description = "Write nothing, and exit 2 if a file is out of date.")
  boolean check;

  @Option(names = "--dry-run", description = "Print the matrix, and write nothing.")
  boolean dryRun;

  @Mixin StandardOption standard = new StandardOption();

  @Override
  public int run(Invocation invocation) {
    CoverageMatrix matrix =
        new CoverageMatrix(
            Catalogue.all().stream()
                .map(
                    each ->
                        new CoverageMatrix.Verifier(
                            each.rule().id(), each.layer(), each.rule().requirements()))
                .toList(),
            standard.or(Standard.V0_4));
    if (check || !dryRun) {
      save(page, matrix.markdown());
      save(data, Json.pretty(matrix.json()));
    }
    invocation.answer(
        dryRun
            ? matrix.markdown()
            : (check ? "Up to date: " : "Wrote ") + page + " and " + data + "\n",
        matrix.json());
    return 0;
  }

  private void save(Path file, String text) {
    if (!check) {
      // A folder that cannot be made shows as the write's own error.
      file.toAbsolutePath().resolveSibling("").toFile().mkdirs();
      TextFile.write(file, text);
    } else if (!Files.exists(file) || !TextFile.read(file).equals(text)) {
      throw new InputException(
          InputException.Kind.FILE,
          file + " is out of date",
          "Run the same command without --check.");
    }
  }
}
