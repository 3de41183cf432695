package dev.anc.source.python;

import dev.anc.check.source.SnippetChecks;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Exits, errors and libraries in Python. */
class PythonProgramTest extends SnippetChecks {
  PythonProgramTest() {
    super("tool/core.py");
  }

  @Test
  void exitCodesHaveNames() {
    file(
            "p4-exit-codes",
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
    file(
            "p4-exit-codes",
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
  void aChoiceOfExitCodesIsJudgedByTheOneThatNeedsAName() {
    file("p4-exit-codes", "import sys\nsys.exit(-1 if failed else 0)").misses();
    file("p4-exit-codes", "import sys\nsys.exit(0 if done else 3)").misses();
    file("p4-exit-codes", "import sys\nsys.exit(1 if failed else 0)").passes();
  }

  @Test
  void aConstantMayNameTheDeviceFlow() {
    String login = "import webbrowser\ndef login():\n    webbrowser.open(url)\n";
    file("p1-headless-auth", login + "    poll(urls.DEVICE_CODE_URL)").passes();
    file("p1-headless-auth", login + "    poll(urls.DEVICE_LIST_URL)").misses();
  }

  @Test
  void exitsStayAtTheEntryPoint() {
    file(
            "p4-sys-exit",
            """
            import os
            from sys import *
            def work():
                exit(1)  # <- here
                os._exit(1)  # <- here
                raise SystemExit("no")  # <- here
            """)
        .misses();
    files(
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
    file(
            "code-bare-except",
            """
            try:
                work()
            except:  # <- here
                pass
            """)
        .misses();
    file(
            "code-bare-except",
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
    file(
            "p4-error-types",
            """
            class Refused(RuntimeError):
                pass
            """)
        .passes("Refused");
    file(
            "p4-error-types",
            """
            class ErrorTable(dict):
                pass
            """)
        .misses();
    files(
            "p4-error-module",
            "tool/errors.py",
            """
            class Refused(Exception):
                pass
            """)
        .passes();
    file(
            "p4-error-module",
            """
            class Refused(Exception):  # <- here
                pass
            """)
        .misses();
  }

  @Test
  void serversHandleSigterm() {
    file(
            "p6-sigterm",
            """
            import signal
            signal.signal(signal.SIGINT, stop)
            signal.signal(signal.SIGTERM, signal.SIG_DFL)
            server.serve_forever()  # <- here
            """)
        .misses();
    file(
            "p6-sigterm",
            """
            import signal
            for number in (signal.SIGINT, signal.SIGTERM):
                signal.signal(number, stop)
            server.serve_forever()
            """)
        .passes();
    file(
            "p6-sigterm",
            """
            import uvicorn
            uvicorn.run(app)
            """)
        .passes();
    file(
            "p6-sigterm",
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
    file(
            "p6-timeout",
            """
            import requests, httpx
            from urllib.request import urlopen
            urlopen(url)  # <- here
            with requests.Session() as session:
                session.get(url)  # <- here
            httpx.get(url, timeout=None)  # <- here
            requests.post(url, data, body)  # <- here
            """)
        .misses();
    file(
            "p6-timeout",
            """
            import requests as r, httpx, socket, urllib.request
            socket.create_connection(address, 5)
            urllib.request.urlopen(url, data, 5)
            r.get(url, timeout=5)
            r.post(url, **settings)
            httpx.get(url)
            """)
        .passes();
    file(
            "p6-timeout",
            """
            requests = {}
            requests.get("key")
            """)
        .isNotApplicable();
  }

  @Test
  void pagersCanBeTurnedOff() {
    file(
            "p6-no-pager",
            """
            import subprocess
            subprocess.run(["less", "-R"])  # <- here
            """)
        .misses();
    file(
            "p6-no-pager",
            """
            import os, subprocess
            pager = os.environ.get("PAGER", "less")
            subprocess.run([pager])
            """)
        .passes();
    file(
            "p6-no-pager",
            """
            import subprocess
            subprocess.run(["echo", "less"])
            """)
        .isNotApplicable();
  }

  @Test
  void signInHasAnotherPath() {
    file(
            "p1-headless-auth",
            """
            import webbrowser
            def login():
                webbrowser.open(url)  # <- here
            """)
        .misses();
    file(
            "p1-headless-auth",
            """
            import webbrowser
            def login():
                webbrowser.open(url)
                poll(answer["device_code"])
            """)
        .passes();
    file(
            "p1-headless-auth",
            """
            import webbrowser
            def show_manual():
                webbrowser.open(url)
            """)
        .isNotApplicable();
  }

  @Test
  void findsLibraries() {
    file(
            "p6-dependencies",
            """
            import argparse, json
            """)
        .passes("argparse", "json");
    file(
            "p6-dependencies",
            """
            import argparse
            from . import json
            """)
        .misses();
  }

  @Test
  void namesAFileThatDoesNotParse() {
    files(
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
    files("p4-sys-exit", "tool/core.py", "import sys\nif " + guard + ":\n    sys.exit(1)\n")
        .passes();
  }

  @Test
  void anotherComparisonOfTheNameIsNoMainGuard() {
    file("p4-sys-exit", "import sys\nif __name__ == 'core':\n    sys.exit(1)\n").misses();
  }

  @Test
  void readsCodeThatNestsDeeply() {
    String brackets = "x = " + "[".repeat(5000) + "]".repeat(5000);
    String chain = "y = x" + ".next()".repeat(5000);
    files("p4-exit-codes", "tool/core.py", brackets + "\n" + chain + "\nexit(3)  # <- here\n")
        .misses();
  }
}
