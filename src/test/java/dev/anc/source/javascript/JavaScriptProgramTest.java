package dev.anc.source.javascript;

import dev.anc.check.source.SnippetChecks;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Exits, errors and libraries in JavaScript and TypeScript. */
class JavaScriptProgramTest extends SnippetChecks {
  JavaScriptProgramTest() {
    super("src/core.js");
  }

  @Test
  void exitCodesHaveNames() {
    file(
            "p4-exit-codes",
            """
            import { exit as leave } from 'node:process';
            leave(2); // <- here
            process.exitCode = failed ? 3 : 0; // <- here
            """)
        .misses();
    file(
            "p4-exit-codes",
            """
            const EXIT_USAGE = 2;
            process.exit(EXIT_USAGE); // process.exit(3)
            process.exit(1);
            """)
        .passes();
  }

  @Test
  void exitsStayAtTheEntryPoint() {
    file(
            "p4-process-exit",
            """
            export const fail = () => process.exit(1); // <- here
            """)
        .misses();
    files(
            "p4-process-exit",
            "src/core.js",
            """
            process.exitCode = 1;
            export const stop = (process) => process.exit(1);
            """,
            "src/guarded.cjs",
            """
            if (require.main === module) process.exit(1);
            """,
            "bin/tool",
            """
            #!/usr/bin/env -S npx tsx
            const code: number = 1;
            process.exit(code);
            """)
        .passes();
  }

  @Test
  void findsSwallowedExceptions() {
    files(
            "code-swallowed-exception",
            "src/core.js",
            """
            try { work(); } catch (e) {}
            """,
            "src/view.tsx",
            """
            const view = <T,>(row: T) => <b>{row}</b>;
            try { work(); } catch {}
            """)
        .misses();
    file(
            "code-swallowed-exception",
            """
            try { work(); } catch (ignored) {}
            try { work(); } catch { /* The cache is optional. */ }
            try { work(); } catch (e) { report(e); }
            """)
        .passes();
  }

  @Test
  void findsErrorTypesAndTheirHome() {
    file(
            "p4-error-types",
            """
            class Refused extends Error {}
            """)
        .passes("Refused");
    files(
            "p4-error-types",
            "src/core.ts",
            """
            class ErrorTable extends Map<string, Error> {}
            """)
        .misses();
    files(
            "p4-error-module",
            "src/errors.ts",
            """
            export abstract class Refused extends Error implements Coded {}
            """)
        .passes();
    file(
            "p4-error-module",
            """
            class Refused extends Error {} // <- here
            """)
        .misses();
  }

  @Test
  void serversHandleSigterm() {
    file(
            "p6-sigterm",
            """
            import { createServer } from 'node:http';
            import fs from 'fs';
            createServer(answer).listen(80); // <- here
            fs.watch('.'); // <- here
            process.on('SIGINT', () => child.kill('SIGTERM'));
            """)
        .misses();
    file(
            "p6-sigterm",
            """
            const web = require('express')();
            web.listen(80);
            for (const signal of ['SIGINT', 'SIGTERM']) process.once(signal, stop);
            """)
        .passes();
    file(
            "p6-sigterm",
            """
            import net from 'node:net';
            const findFreePort = () => net.createServer().listen(0);
            while (true) step();
            """)
        .isNotApplicable();
  }

  @Test
  void clientsHaveTimeouts() {
    file(
            "p6-timeout",
            """
            import axios from 'axios';
            await fetch(url, { method: 'POST' }); // <- here
            await axios.post(url, body); // <- here
            """)
        .misses();
    file(
            "p6-timeout",
            """
            import axios from 'axios';
            await fetch(url, { signal: AbortSignal.timeout(5000) });
            axios.create({ timeout: 5000 }).get(url);
            export const send = (settings) => fetch(url, settings);
            """)
        .passes();
    file(
            "p6-timeout",
            """
            import { fetch } from './git.js';
            fetch('origin');
            """)
        .isNotApplicable();
  }

  @Test
  void pagersCanBeTurnedOff() {
    file(
            "p6-no-pager",
            """
            require('node:child_process').spawn('less', ['-R']); // <- here
            """)
        .misses();
    file(
            "p6-no-pager",
            """
            import { spawn } from 'child_process';
            spawn(process.env.PAGER ?? 'less');
            """)
        .passes();
    file(
            "p6-no-pager",
            """
            import { spawn } from 'child_process';
            spawn('lessc', ['more']);
            """)
        .isNotApplicable();
  }

  @Test
  void signInHasAnotherPath() {
    file(
            "p1-headless-auth",
            """
            import open from 'open';
            export const login = () => open(url); // <- here
            """)
        .misses();
    file(
            "p1-headless-auth",
            """
            import open from 'open';
            export const login = () => process.env.TOOL_TOKEN ?? open(url);
            """)
        .passes();
    file(
            "p1-headless-auth",
            """
            import { open } from 'node:fs/promises';
            export const login = () => open(file);
            """)
        .isNotApplicable();
  }

  @Test
  void findsLibraries() {
    file(
            "p6-dependencies",
            """
            import { parseArgs } from 'node:util';
            JSON.stringify(parseArgs({}));
            """)
        .passes("parseArgs", "JSON");
    file(
            "p6-dependencies",
            """
            JSON.stringify("require('commander')");
            """)
        .misses();
  }

  @Test
  void namesAFileThatDoesNotParse() {
    files(
            "code-swallowed-exception",
            "src/core.js",
            """
            work();
            """,
            "src/broken.ts",
            """
            function ( {
            """)
        .passes("src/broken.ts", "syntax error");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "interface Box<in out K extends string, out V = never> {}",
        "interface Pick {\n  (n: number): Box<A>\n  /** The same. */\n  <A>(a: A): A\n  <\n B>(b: B): B\n}",
        "const same =\n  <A,>(a: A) => a",
        "wrap( // the same\n  <A,>(a: A) => a)",
        "const view = (\n  <Box>\n    <Text>a, in turn, b</Text>\n  </Box>\n)"
      })
  void readsNewerTypeScript(String code) {
    files("p4-exit-codes", "src/core.tsx", code + "\nprocess.exit(3); // <- here\n").misses();
  }

  @ParameterizedTest
  @ValueSource(strings = {"src/core.js", "src/core.ts"})
  void readsCodeThatNestsDeeply(String path) {
    String brackets = "x = " + "[".repeat(5000) + "]".repeat(5000);
    String chain = "y = x" + ".next()".repeat(5000);
    files("p4-exit-codes", path, brackets + ";\n" + chain + ";\nprocess.exit(3); // <- here\n")
        .misses();
  }

  @Test
  void ofetchIsANetworkClient() {
    String load = "import { ofetch } from 'ofetch';\n";
    file("p6-timeout", load + "await ofetch(url); // <- here").misses();
    file("p6-timeout", load + "await ofetch(url, { timeout: 900 });").passes();
  }
}
