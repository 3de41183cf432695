package dev.anc.source.python;

import dev.anc.check.source.SnippetChecks;
import org.junit.jupiter.api.Test;

/** What argparse, optparse, click and typer declare. */
class PythonParsersTest extends SnippetChecks {
  PythonParsersTest() {
    super("tool/core.py");
  }

  @Test
  void findsAJsonOption() {
    files(
            "p2-structured-output",
            "tool/cli.py",
            """
            import argparse
            FORMATS = ("text", "json")
            parser = argparse.ArgumentParser()
            parser.add_argument("--format", choices=FORMATS)
            """)
        .passes("--format");
    files(
            "p2-structured-output",
            "tool/cli.py",
            """
            from optparse import OptionParser
            OptionParser().add_option("--json", action="store_true")
            """)
        .passes();
    files(
            "p2-structured-output",
            "tool/cli.py",
            """
            import rich_click as click
            @click.command()
            @click.option("--format", type=click.Choice(["text", "json"]))
            def main(format): pass
            """)
        .passes();
    files(
            "p2-structured-output",
            "tool/cli.py",
            """
            import typer
            from typing import Annotated
            from .shapes import Shape
            app = typer.Typer()
            @app.command()
            def show(output: Annotated[Shape, typer.Option(help="How to print")] = Shape.text): pass
            """,
            "tool/shapes.py",
            """
            from enum import Enum
            class Shape(str, Enum):
                text = "text"
                json = "json"
            """)
        .passes("--output");
    files(
            "p2-structured-output",
            "tool/cli.py",
            """
            import sys
            as_json = "--json" in sys.argv
            """)
        .passes();
    files(
            "p2-structured-output",
            "tool/cli.py",
            """
            import argparse
            parser = argparse.ArgumentParser()
            parser.add_argument("--output", help="File to write")
            driver_options.add_argument("--json")
            """)
        .misses();
  }

  @Test
  void optionsHaveVariables() {
    files(
            "p1-env-flags-source",
            "tool/cli.py",
            """
            import click
            @click.command()
            @click.option("--quiet", is_flag=True)  # <- here
            @click.option("--timeout", envvar="TOOL_TIMEOUT")
            def main(quiet, timeout): pass
            """)
        .misses();
    files(
            "p1-env-flags-source",
            "tool/cli.py",
            """
            import click
            @click.command(context_settings={"auto_envvar_prefix": "TOOL"})
            @click.option("--quiet", is_flag=True)
            def main(quiet): pass
            """)
        .passes();
    files(
            "p1-env-flags-source",
            "tool/cli.py",
            """
            import argparse, os
            argparse.ArgumentParser().add_argument("--quiet", action="store_true", default=os.getenv("HUSH"))
            """)
        .passes();
  }

  @Test
  void theProgramHandlesUsageErrors() {
    files(
            "p4-try-parse",
            "tool/cli.py",
            """
            import argparse
            def build():
                return argparse.ArgumentParser()
            def run(parser):
                log.error("x")
                parser.parse_args()  # <- here
            """)
        .misses();
    files(
            "p4-try-parse",
            "tool/cli.py",
            """
            import argparse
            def build():
                return argparse.ArgumentParser()  # <- here
            """)
        .misses();
    files(
            "p4-try-parse",
            "tool/cli.py",
            """
            import argparse
            class Parser(argparse.ArgumentParser):
                def error(self, message):
                    raise Usage(message)
            Parser().parse_args()
            """)
        .passes();
    files(
            "p4-try-parse",
            "tool/cli.py",
            """
            import click
            @click.command()
            def greet(): pass
            greet()  # <- here
            """)
        .misses();
    files(
            "p4-try-parse",
            "tool/cli.py",
            """
            import click
            @click.group()
            def cli(): pass
            cli.main(standalone_mode=False)
            """)
        .passes();
    files(
            "p4-try-parse",
            "tool/cli.py",
            """
            import typer
            app = typer.Typer()
            app()  # <- here
            """)
        .misses();
  }

  @Test
  void rejectionsListTheValues() {
    files(
            "p4-enumerate-valid-set",
            "tool/cli.py",
            """
            def run(args):
                if args.mode not in ("fast", "slow"):
                    raise Usage("invalid mode")  # <- here
                if args.shape == "round":
                    pass
                elif args.shape == "flat":
                    pass
                else:
                    raise Usage("unknown shape")  # <- here
            """)
        .misses();
    files(
            "p4-enumerate-valid-set",
            "tool/cli.py",
            """
            MODES = ["fast", "slow"]
            def run(args):
                if args.mode not in MODES:
                    raise Usage(f"invalid mode; take {MODES}")
            """)
        .passes();
    files(
            "p4-enumerate-valid-set",
            "tool/cli.py",
            """
            def decode(packet):
                if packet.kind not in ("ping", "pong"):
                    raise ValueError("unknown kind")
            """)
        .isUnverified();
  }

  @Test
  void globalOptionsReachSubcommands() {
    files(
            "p6-global-flags",
            "tool/cli.py",
            """
            import argparse
            parser = argparse.ArgumentParser()
            parser.add_argument("--quiet", action="store_true")  # <- here
            parser.add_subparsers().add_parser("show")
            """)
        .misses();
    files(
            "p6-global-flags",
            "tool/cli.py",
            """
            import argparse
            common = argparse.ArgumentParser(add_help=False)
            common.add_argument("--quiet", action="store_true")
            def add_show(subparsers, shared_parser):
                subparsers.add_parser("show", parents=[shared_parser])
            parser = argparse.ArgumentParser(parents=[common])
            add_show(parser.add_subparsers(), common)
            """)
        .passes();
    files(
            "p6-global-flags",
            "tool/cli.py",
            """
            import click
            @click.group()
            @click.option("--quiet", is_flag=True)  # <- here
            def cli(quiet): pass
            @cli.command()
            def show(): pass
            """)
        .misses();
  }

  @Test
  void listsHaveALimit() {
    files(
            "p7-output-clamping",
            "tool/cli.py",
            """
            import argparse
            commands = argparse.ArgumentParser().add_subparsers()
            p = commands.add_parser("list")  # <- here
            p = commands.add_parser("search")
            p.add_argument("--limit", type=int)
            """)
        .misses();
    files(
            "p7-output-clamping",
            "tool/cli.py",
            """
            import argparse
            from .paging import add_paging
            commands = argparse.ArgumentParser().add_subparsers()
            add_paging(commands.add_parser("list"))
            """,
            "tool/paging.py",
            """
            def add_paging(parser):
                parser.add_argument("--limit", type=int)
            """)
        .passes();
    files(
            "p7-output-clamping",
            "tool/cli.py",
            """
            import click
            from .paging import paged
            @cli.command("list")
            @paged
            def list_all(limit): pass
            """,
            "tool/paging.py",
            """
            import click
            def paged(f):
                return click.option("--limit")(f)
            """)
        .passes();
    files(
            "p7-output-clamping",
            "tool/cli.py",
            """
            import typer
            app = typer.Typer()
            @app.command("list")  # <- here
            def list_all(): pass
            @app.command()
            def search(limit: int = 20): pass
            """)
        .misses();
  }

  @Test
  void writesHaveADryRun() {
    files(
            "p5-dry-run",
            "tool/cli.py",
            """
            import click
            @cli.command()  # <- here
            def delete(): pass
            """)
        .misses();
    files(
            "p5-dry-run",
            "tool/cli.py",
            """
            import argparse
            argparse.ArgumentParser().add_subparsers().add_parser("delete").add_argument("--dry_run", action="store_true")
            """)
        .passes();
  }

  @Test
  void knowsWhichParsersComplete() {
    files(
            "p6-completions",
            "tool/cli.py",
            """
            import typer
            app = typer.Typer()
            """)
        .passes();
    files(
            "p6-completions",
            "tool/cli.py",
            """
            import typer
            app = typer.Typer(add_completion=False)
            """)
        .misses();
    files(
            "p6-completions",
            "tool/cli.py",
            """
            import argcomplete
            """)
        .passes();
  }

  @Test
  void optionsFromATableMayHoldTheOneThatIsLookedFor() {
    file(
            "p2-structured-output",
            """
        import argparse
        parser = argparse.ArgumentParser()
        for row in table:
            parser.add_argument(*row.names)
        parser.parse_args()
        """)
        .isUnverified("not spelled out");
  }

  @Test
  void aVariableForTheLogLevelStandsForVerboseAlone() {
    String code =
        """
        import argparse, os
        level = os.environ.get("SHELF_LOGLEVEL")
        argparse.ArgumentParser().add_argument("NAME", action="store_true")
        """;
    file("p1-env-flags-source", code.replace("NAME", "--verbose")).passes();
    file("p1-env-flags-source", code.replace("NAME", "--json")).misses();
  }
}
