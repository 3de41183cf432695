package dev.anc.source.python;

import dev.anc.check.source.SnippetChecks;
import org.junit.jupiter.api.Test;

/** Prompts, prints, traces and colour in Python. */
class PythonConsoleTest extends SnippetChecks {
  PythonConsoleTest() {
    super("tool/core.py");
  }

  @Test
  void findsPromptsThatNothingGuards() {
    file(
            "p1-non-interactive-source",
            """
            import sys, getpass
            from click import confirm as sure
            def a():
                input("Name: ")  # <- here
            def b():
                if sys.stdout.isatty():
                    getpass.getpass()  # <- here
            def c():
                if sys.stdin.isatty():
                    pass
                else:
                    sure("Go on?")  # <- here
            def d():
                print("Delete it?")
                return sys.stdin.readline()  # <- here
            def e():
                interactive = sys.stdout.isatty()
                if interactive:
                    input("Name: ")  # <- here
            def f():
                if sure("Really?"):  # <- here
                    input("Name: ")  # <- here
            """)
        .misses();
  }

  @Test
  void acceptsEachKindOfGuard() {
    file(
            "p1-non-interactive-source",
            """
            import os, sys, click
            def a():
                if not sys.stdin.isatty():
                    raise Refused()
                input("Name: ")
            def b(args):
                return args.yes or click.confirm("Go on?")
            def c():
                return input("Name: ") if os.isatty(0) else ""
            def helper():
                input("Name: ")
            def d(force):
                if not force:
                    helper()
            def e(args):
                return args.name or input("Name: ")
            def callback():
                input("Name: ")
            def f(interactive):
                if interactive:
                    run(before=callback)
            """)
        .passes("6 prompts");
  }

  @Test
  void pipedDataIsNoPrompt() {
    file(
            "p1-non-interactive-source",
            """
            import sys
            # input("Name: ")
            count = int(input())
            rest = sys.stdin.read()
            def convert(input):
                return input("x")
            """)
        .isNotApplicable();
  }

  @Test
  void promptsNeedATestOfStdin() {
    file(
            "p1-tty-detection-source",
            """
            import sys
            sys.stdout.isatty()
            input("Name: ")  # <- here
            """)
        .misses();
    file(
            "p1-tty-detection-source",
            """
            from sys import stdin as source
            if source.isatty():
                input("Name: ")
            """)
        .passes();
    file(
            "p1-tty-detection-source",
            """
            import click
            click.secho("done", fg="green")
            """)
        .passes();
  }

  @Test
  void errorsStayOffStdout() {
    file(
            "p2-output-module",
            """
            import sys
            try:
                work()
            except OSError as cause:
                print(f"{cause}")  # <- here
            print("error: no such file")  # <- here
            if late:
                print("too late")  # <- here
                sys.exit(1)
            """)
        .misses();
    file(
            "p2-output-module",
            """
            import sys, click, json
            print("3 errors found")
            print("error: no such file", file=sys.stderr)
            click.echo("error: no such file", err=True)
            try:
                work()
            except OSError as cause:
                if mode is Mode.JSON:
                    print(wrap(cause))
            """)
        .passes();
  }

  @Test
  void findsScatteredPrints() {
    file(
            "p7-naked-println",
            """
            import sys
            def work():
                print("working")  # <- here
                sys.stdout.write("more")  # <- here
            """)
        .misses();
    files(
            "p7-naked-println",
            "tool/core.py",
            """
            from rich.console import Console
            notes = Console(stderr=True)
            def work(out, verbose):
                print("row", file=out)
                notes.print("working")
                if verbose:
                    print("detail")
            """,
            "tool/output.py",
            """
            print("row")
            """)
        .passes();
  }

  @Test
  void tracesNeedDebug() {
    file(
            "p4-stack-trace-source",
            """
            import sys, traceback as tb
            tb.print_exc()  # <- here
            print(tb.format_exc(), file=sys.stderr)  # <- here
            """)
        .misses();
    file(
            "p4-stack-trace-source",
            """
            import os, traceback
            if os.environ.get("TOOL_DEBUG"):
                traceback.print_exc()
            traceback.print_exc(file=buffer)
            log.error(traceback.format_exc())
            """)
        .passes();
  }

  @Test
  void colourHeedsExactlyNoColor() {
    file(
            "p6-no-color",
            """
            import os, click
            from colorama import Fore
            RED = "\\033[31m"  # <- here
            click.secho("done", fg="green")  # <- here
            print(Fore.RED)  # <- here
            os.getenv("MYTOOL_NO_COLOR")  # NO_COLOR
            os.environ["NO_COLOR"] = "1"
            """)
        .misses();
    file(
            "p6-no-color",
            """
            from os import environ
            RED = "" if "NO_COLOR" in environ else "\\x1b[31m"
            """)
        .passes();
    file(
            "p6-no-color",
            """
            from rich import print
            print("[red]done[/red]")
            """)
        .passes("library");
    files(
            "p6-no-color",
            "tool/core.py",
            """
            \"""Strips \\033[31m from a log.\"""
            import re
            CLEAR = "\\033[2K"
            re.compile(r"\\x1b[31m")
            text.replace("\\033[31m", "")
            """)
        .isNotApplicable();
  }

  @Test
  void richCanBeToldToIgnoreTheTerminalAndTheVariable() {
    String code = "import rich\nrich.reconfigure(force_terminal=True, no_color=args.plain)\n";
    file("p1-tty-detection-source", code).misses();
    file("p6-no-color", code).misses();
  }

  @Test
  void aCommandIsNoHomeForWhatOtherCodePrints() {
    String print = "print('done')\n";
    files(
            "p2-output-module",
            "tool/commands/a.py",
            print,
            "tool/commands/b.py",
            print,
            "tool/cli.py",
            print)
        .passes("only the commands");
    files(
            "p2-output-module",
            "tool/commands/a.py",
            print,
            "tool/store.py",
            print,
            "tool/net.py",
            print)
        .misses();
  }

  @Test
  void anOptionMayAskForAConfirmation() {
    file(
            "p1-non-interactive-source",
            """
        import click
        @click.option("--confirm-overwrite", is_flag=True)
        def save(confirm_overwrite, confirm_secret):
            if confirm_overwrite:
                click.confirm("Overwrite?")
            if confirm_secret:
                click.prompt("Again")  # <- here
        """)
        .misses();
  }

  @Test
  void aStyleFromATableIsColour() {
    file("p6-no-color", "import click\nclick.style(text, **THEME[kind])  # <- here\n").misses();
    file("p6-no-color", "import click\nclick.style(text, bold=True)\n").isNotApplicable();
  }
}
