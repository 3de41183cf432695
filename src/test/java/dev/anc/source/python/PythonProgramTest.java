package dev.anc.source.python;

import dev.anc.check.source.Snippets;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Exits, errors and libraries in Python. */
class PythonProgramTest {
  @TempDir Path folder;

  @Test
  void exitCodesHaveNames() {
    Snippets.judge(
            folder,
            "p4-exit-codes",
            "tool/core.py",
            """
            import sys, typer
            from sys import exit as leave
            def run():
                return 4  # <- here
            leave(2)  # <- here
            sys.exit(run())
            raise typer.Exit(code=3)  # <- here
            """)
        .misses();
    Snippets.judge(
            folder,
            "p4-exit-codes",
            "tool/core.py",
            """
            import sys
            EXIT_USAGE = 2
            def count():
                return 7
            sys.exit(EXIT_USAGE)  # sys.exit(3)
            sys.exit(1)
            """)
        .passes();
  }

  @Test
  void exitsStayAtTheEntryPoint() {
    Snippets.judge(
            folder,
            "p4-sys-exit",
            "tool/core.py",
            """
            import os
            from sys import *
            def work():
                exit(1)  # <- here
                os._exit(1)  # <- here
                raise SystemExit("no")  # <- here
            """)
        .misses();
    Snippets.judge(
            folder,
            "p4-sys-exit",
            "tool/core.py",
            """
            def leave(door):
                door.exit(1)
                return "sys.exit(1)"
            """,
            "tool/__main__.py",
            """
            import sys
            sys.exit(1)
            """)
        .passes();
  }

  @Test
  void findsBareExcept() {
    Snippets.judge(
            folder,
            "code-bare-except",
            "tool/core.py",
            """
            try:
                work()
            except:  # <- here
                pass
            """)
        .misses();
    Snippets.judge(
            folder,
            "code-bare-except",
            "tool/core.py",
            """
            try:
                note = "except:"
            except Exception:  # except:
                pass
            """)
        .passes();
  }

  @Test
  void findsErrorTypesAndTheirHome() {
    Snippets.judge(
            folder,
            "p4-error-types",
            "tool/core.py",
            """
            class Refused(RuntimeError):
                pass
            """)
        .passes("Refused");
    Snippets.judge(
            folder,
            "p4-error-types",
            "tool/core.py",
            """
            class ErrorTable(dict):
                pass
            """)
        .misses();
    Snippets.judge(
            folder,
            "p4-error-module",
            "tool/errors.py",
            """
            class Refused(Exception):
                pass
            """)
        .passes();
    Snippets.judge(
            folder,
            "p4-error-module",
            "tool/core.py",
            """
            class Refused(Exception):  # <- here
                pass
            """)
        .misses();
  }

  @Test
  void serversHandleSigterm() {
    Snippets.judge(
            folder,
            "p6-sigterm",
            "tool/core.py",
            """
            import signal
            signal.signal(signal.SIGINT, stop)
            signal.signal(signal.SIGTERM, signal.SIG_DFL)
            server.serve_forever()  # <- here
            """)
        .misses();
    Snippets.judge(
            folder,
            "p6-sigterm",
            "tool/core.py",
            """
            import signal
            for number in (signal.SIGINT, signal.SIGTERM):
                signal.signal(number, stop)
            server.serve_forever()
            """)
        .passes();
    Snippets.judge(
            folder,
            "p6-sigterm",
            "tool/core.py",
            """
            import uvicorn
            uvicorn.run(app)
            """)
        .passes();
    Snippets.judge(
            folder,
            "p6-sigterm",
            "tool/core.py",
            """
            while True:
                step()
            def login():
                redirect.serve_forever()
            """)
        .isNotApplicable();
  }

  @Test
  void clientsHaveTimeouts() {
    Snippets.judge(
            folder,
            "p6-timeout",
            "tool/core.py",
            """
            import requests, httpx
            from urllib.request import urlopen
            urlopen(url)  # <- here
            with requests.Session() as session:
                session.get(url)  # <- here
            httpx.get(url, timeout=None)  # <- here
            """)
        .misses();
    Snippets.judge(
            folder,
            "p6-timeout",
            "tool/core.py",
            """
            import requests as r, httpx
            r.get(url, timeout=5)
            r.post(url, **settings)
            httpx.get(url)
            """)
        .passes();
    Snippets.judge(
            folder,
            "p6-timeout",
            "tool/core.py",
            """
            requests = {}
            requests.get("key")
            """)
        .isNotApplicable();
  }

  @Test
  void pagersCanBeTurnedOff() {
    Snippets.judge(
            folder,
            "p6-no-pager",
            "tool/core.py",
            """
            import subprocess
            subprocess.run(["less", "-R"])  # <- here
            """)
        .misses();
    Snippets.judge(
            folder,
            "p6-no-pager",
            "tool/core.py",
            """
            import os, subprocess
            pager = os.environ.get("PAGER", "less")
            subprocess.run([pager])
            """)
        .passes();
    Snippets.judge(
            folder,
            "p6-no-pager",
            "tool/core.py",
            """
            import subprocess
            subprocess.run(["echo", "less"])
            """)
        .isNotApplicable();
  }

  @Test
  void signInHasAnotherPath() {
    Snippets.judge(
            folder,
            "p1-headless-auth",
            "tool/core.py",
            """
            import webbrowser
            def login():
                webbrowser.open(url)  # <- here
            """)
        .misses();
    Snippets.judge(
            folder,
            "p1-headless-auth",
            "tool/core.py",
            """
            import webbrowser
            def login():
                webbrowser.open(url)
                poll(answer["device_code"])
            """)
        .passes();
    Snippets.judge(
            folder,
            "p1-headless-auth",
            "tool/core.py",
            """
            import webbrowser
            def show_manual():
                webbrowser.open(url)
            """)
        .isNotApplicable();
  }

  @Test
  void findsLibraries() {
    Snippets.judge(
            folder,
            "p6-dependencies",
            "tool/core.py",
            """
            import argparse, json
            """)
        .passes("argparse", "json");
    Snippets.judge(
            folder,
            "p6-dependencies",
            "tool/core.py",
            """
            import argparse
            from . import json
            """)
        .misses();
  }

  @Test
  void namesAFileThatDoesNotParse() {
    Snippets.judge(
            folder,
            "code-bare-except",
            "tool/core.py",
            """
            x = 1
            """,
            "tool/broken.py",
            """
            def (:
            """)
        .passes("tool/broken.py", "syntax error");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "__name__ == '__main__'",
        "\"__main__\" == __name__",
        "(__name__==\"__main__\")",
        "__name__ in ('__main__', 'builtins')",
        "__name__ == '__main__' and ready",
        "not __name__ != '__main__'"
      })
  void knowsEverySpellingOfTheMainGuard(String guard) {
    Snippets.judge(
            folder,
            "p4-sys-exit",
            "tool/core.py",
            "import sys\nif " + guard + ":\n    sys.exit(1)\n")
        .passes();
  }

  @Test
  void anotherComparisonOfTheNameIsNoMainGuard() {
    Snippets.judge(
            folder,
            "p4-sys-exit",
            "tool/core.py",
            "import sys\nif __name__ == 'core':\n    sys.exit(1)\n")
        .misses();
  }

  @Test
  void readsCodeThatNestsDeeply() {
    String brackets = "x = " + "[".repeat(5000) + "]".repeat(5000);
    String chain = "y = x" + ".next()".repeat(5000);
    Snippets.judge(
            folder,
            "p4-exit-codes",
            "tool/core.py",
            brackets + "\n" + chain + "\nexit(3)  # <- here\n")
        .misses();
  }
}
