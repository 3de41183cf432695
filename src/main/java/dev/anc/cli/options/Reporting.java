package dev.anc.cli.options;

import dev.anc.check.Catalogue;
import dev.anc.report.Format;
import dev.anc.report.RawReport;
import dev.anc.report.ReportContext;
import dev.anc.report.ReportOptions;
import dev.anc.scorecard.Comparison;
import dev.anc.scorecard.Gate;
import dev.anc.scorecard.SchemaVersion;
import dev.anc.scorecard.Scorecard;
import dev.anc.spec.Standard;
import dev.anc.target.Config;
import dev.anc.text.InputException;
import dev.anc.text.TextFile;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.TypeConversionException;

/** From a scorecard to the reports on stdout and in files, and to the exit code. */
public final class Reporting {
  /** One {@code --report}. */
  public record ToFile(Format format, Path file) {}

  @Mixin GateOptions gate = new GateOptions();

  @Option(
      names = "--baseline",
      paramLabel = "SCORECARD",
      description = "Count only what is worse than in this FILE or git REV:PATH.")
  @Nullable String baseline;

  @Option(
      names = "--report",
      paramLabel = "FORMAT=FILE",
      converter = Report.class,
      description = "Also write this format to a file. Repeatable.")
  public List<ToFile> reports = new ArrayList<>();

  @Option(
      names = "--schema-version",
      paramLabel = "VERSION",
      converter = Choices.SchemaVersions.class,
      completionCandidates = Choices.SchemaVersions.class,
      description = "The scorecard's JSON format, one of: ${COMPLETION-CANDIDATES}. Default: 1.2.")
  public SchemaVersion schemaVersion = SchemaVersion.V1_2;

  @Option(names = "--raw", description = "Print only each row's id, a tab and its status.")
  boolean raw;

  /** Reads the baseline and looks at the files' folders, so that a mistake there costs no audit. */
  public Optional<Scorecard> prepare(Config config, Console console) {
    reports.forEach(report -> TextFile.requireWritable(report.file()));
    return Saved.baseline(baseline, config, console);
  }

  /** Whether the user asked for a gate. */
  public boolean gates(Config config) {
    return gate.gate(config).isSet() || baseline != null || config.gate().baseline() != null;
  }

  /** Writes the files, then stdout, and returns the gate's exit code. */
  public int deliver(
      Invocation invocation,
      Scorecard scored,
      Optional<Scorecard> old,
      Config config,
      Anchor anchor) {
    Scorecard card = schemaVersion == SchemaVersion.V0_9 ? scored.under(Standard.V0_6) : scored;
    Optional<Comparison> comparison = old.map(found -> Comparison.of(found, card));
    Gate.Decision decision = gate.gate(config).decide(card, comparison);
    ReportContext context =
        new ReportContext(
            comparison,
            Optional.of(decision).filter(found -> gates(config)),
            anchor.file(),
            anchor.prefix(),
            id -> Catalogue.find(id).map(check -> check.rule().why()));
    OutputOptions output = invocation.output();
    String shown =
        raw && output.format() == Format.TEXT
            ? RawReport.render(card)
            : output
                .format()
                .render(card, output.forReport(invocation.console(), schemaVersion, context));
    // A file is a record for later, so it is whole whatever --quiet says, and has no colour.
    ReportOptions whole = new ReportOptions(false, output.verbose, false, schemaVersion, context);
    try {
      reports.forEach(report -> TextFile.write(report.file(), report.format().render(card, whole)));
    } catch (InputException e) {
      // A person still gets the audit; a machine is promised an empty stdout beside an error.
      if (!output.format().isMachine()) {
        invocation.console().print(shown);
      }
      throw e;
    }
    invocation.console().print(shown);
    return decision.exitCode();
  }

  static final class Report implements ITypeConverter<Reporting.ToFile> {
    @Override
    public Reporting.ToFile convert(String word) {
      String[] parts = word.split("=", 2);
      if (parts.length < 2 || parts[1].isEmpty()) {
        throw new TypeConversionException(
            "'" + word + "' is not FORMAT=FILE, such as sarif=anc.sarif");
      }
      return new Reporting.ToFile(new Choices.OutputFormats().convert(parts[0]), Path.of(parts[1]));
    }
  }
}
