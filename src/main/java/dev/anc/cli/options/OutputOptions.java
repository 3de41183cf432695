package dev.anc.cli.options;

import dev.anc.report.Format;
import dev.anc.report.ReportContext;
import dev.anc.report.ReportOptions;
import dev.anc.scorecard.SchemaVersion;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import picocli.CommandLine.ScopeType;

/** How every command prints. */
public final class OutputOptions {
  /** When to colour. */
  enum When {
    AUTO,
    ALWAYS,
    NEVER
  }

  @Option(
      names = {"--output", "--output-format"},
      paramLabel = "FORMAT",
      scope = ScopeType.INHERIT,
      converter = Choices.OutputFormats.class,
      completionCandidates = Choices.OutputFormats.class,
      description = "Output format, one of: ${COMPLETION-CANDIDATES}. Default: text.")
  @Nullable Format format;

  @Option(
      names = "--json",
      scope = ScopeType.INHERIT,
      description = "Print JSON; short for --output json.")
  boolean json;

  @Option(
      names = "--jsonl",
      scope = ScopeType.INHERIT,
      description = "Print JSON Lines; short for --output jsonl (or ndjson).")
  boolean jsonl;

  @Option(
      names = {"-q", "--quiet"},
      scope = ScopeType.INHERIT,
      description = "Print only warnings, failures and errors.")
  public boolean quiet;

  @Option(
      names = {"-v", "--verbose"},
      scope = ScopeType.INHERIT,
      description = "Also print the evidence of passes and skips.")
  boolean verbose;

  @Option(
      names = "--color",
      paramLabel = "WHEN",
      scope = ScopeType.INHERIT,
      converter = Whens.class,
      completionCandidates = Whens.class,
      description = "When to colour, one of: ${COMPLETION-CANDIDATES}. Default: auto.")
  @Nullable When color;

  public Format format() {
    return jsonl
        ? Format.JSONL
        : json ? Format.JSON : Objects.requireNonNullElse(format, Format.TEXT);
  }

  public ReportOptions forReport(Console console, SchemaVersion version, ReportContext context) {
    boolean coloured = color == When.ALWAYS || (color != When.NEVER && console.welcomesColour());
    return new ReportOptions(quiet, verbose, coloured, version, context);
  }

  static final class Whens extends Choices<OutputOptions.When> {
    Whens() {
      super(List.of(OutputOptions.When.values()));
    }
  }
}
