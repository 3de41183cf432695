package dev.anc.check.project;

import dev.anc.check.Layer;
import dev.anc.check.Outcome;
import dev.anc.check.Rule;
import dev.anc.check.source.SourceCheck;
import dev.anc.evidence.Framework;
import dev.anc.evidence.ProjectFiles;
import dev.anc.evidence.Quote;
import dev.anc.evidence.Sources;
import dev.anc.source.Fact;
import dev.anc.source.Language;
import dev.anc.text.Words;
import java.util.EnumSet;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

final class UsesParserAndJsonLibraries extends SourceCheck {
  private static final Set<String> PARSERS =
      Words.set(
          "picocli quarkus-picocli jcommander commons-cli args4j argparse4j jopt-simple airline spring-shell-starter clap structopt argh lexopt pico-args bpaf click typer docopt fire cleo cyclopts commander yargs meow cac minimist arg sade citty clipanion @oclif/core github.com/spf13/cobra github.com/spf13/pflag github.com/alecthomas/kong");

  private static final Set<String> JSON =
      Words.set(
          "jackson-databind jackson-core gson moshi json serde_json simd-json orjson ujson msgspec");

  UsesParserAndJsonLibraries() {
    super(
        Layer.PROJECT,
        EnumSet.allOf(Language.class),
        Rule.should("p6-dependencies", "Uses an argument parser and a JSON library")
            .why(
                "Parsing and quoting by hand is where unknown options get ignored and JSON comes out broken.")
            .how(
                "Looks for an argument parser and a JSON library, in the source and among the declared dependencies. Those of the standard library count.")
            .blindSpot("Libraries that anc does not know.")
            .fix(
                "Parse arguments with a library (picocli, clap, argparse, cobra, commander), and write JSON with one, not by joining strings.")
            .fix(
                Framework.PICOCLI,
                "For JSON, add Jackson (`com.fasterxml.jackson.core:jackson-databind`) or Gson to the build, and pack it into the jar."));
  }

  @Override
  protected Outcome judge(Sources sources, ProjectFiles project) {
    Optional<String> parser =
        first(
            sources.all(Fact.ParserLibrary.class).stream().map(Fact.ParserLibrary::name),
            PARSERS,
            project);
    Optional<String> json =
        first(
            sources.all(Fact.JsonLibrary.class).stream().map(Fact.JsonLibrary::name),
            JSON,
            project);
    if (parser.isPresent() && json.isPresent()) {
      return Outcome.declared("it uses " + parser.get() + " and " + json.get());
    }
    String lacking =
        parser.isPresent()
            ? "JSON library"
            : json.isPresent() ? "argument parser" : "argument parser and no JSON library";
    if (!project.problems().isEmpty()) {
      return Outcome.unverified(
          "no "
              + lacking
              + " is in the source, and a manifest cannot be read: "
              + Quote.list(project.problems()));
    }
    return Outcome.absent("no " + lacking + " was found in the source or the manifests");
  }

  private static Optional<String> first(
      Stream<String> used, Set<String> known, ProjectFiles project) {
    return Stream.concat(used, project.dependencies().stream().filter(known::contains).sorted())
        .findFirst();
  }
}
