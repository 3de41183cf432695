package dev.anc.source.javascript;

import dev.anc.check.source.Snippets;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Exits, errors and libraries in JavaScript and TypeScript. */
class JavaScriptProgramTest {
  @TempDir Path folder;

  @Test
  void exitCodesHaveNames() {
    Snippets.judge(
            folder,
            "p4-exit-codes",
            "src/core.js",
            """
            import { exit as leave } from 'node:process';
            leave(2); // <- here
            process.exitCode = failed ? 3 : 0; // <- here
            """)
        .misses();
    Snippets.judge(
            folder,
            "p4-exit-codes",
            "src/core.js",
            """
            const EXIT_USAGE = 2;
            process.exit(EXIT_USAGE); // process.exit(3)
            process.exit(1);
            """)
        .passes();
  }

  @Test
  void exitsStayAtTheEntryPoint() {
    Snippets.judge(
            folder,
            "p4-process-exit",
            "src/core.js",
            """
            export const fail = () => process.exit(1); // <- here
            """)
        .misses();
    Snippets.judge(
            folder,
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
    Snippets.judge(
            folder,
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
    Snippets.judge(
            folder,
            "code-swallowed-exception",
            "src/core.js",
            """
            try { work(); } catch (ignored) {}
            try { work(); } catch { /* The cache is optional. */ }
            try { work(); } catch (e) { report(e); }
            """)
        .passes();
  }

  @Test
  void findsErrorTypesAndTheirHome() {
    Snippets.judge(
            folder,
            "p4-error-types",
            "src/core.js",
            """
            class Refused extends Error {}
            """)
        .passes("Refused");
    Snippets.judge(
            folder,
            "p4-error-types",
            "src/core.ts",
            """
            class ErrorTable extends Map<string, Error> {}
            """)
        .misses();
    Snippets.judge(
            folder,
            "p4-error-module",
            "src/errors.ts",
            """
            export abstract class Refused extends Error implements Coded {}
            """)
        .passes();
    Snippets.judge(
            folder,
            "p4-error-module",
            "src/core.js",
            """
            class Refused extends Error {} // <- here
            """)
        .misses();
  }

  @Test
  void serversHandleSigterm() {
    Snippets.judge(
            folder,
            "p6-sigterm",
            "src/core.js",
            """
            import { createServer } from 'node:http';
            import fs from 'fs';
            createServer(answer).listen(80); // <- here
            fs.watch('.'); // <- here
            process.on('SIGINT', () => child.kill('SIGTERM'));
            """)
        .misses();
    Snippets.judge(
            folder,
            "p6-sigterm",
            "src/core.js",
            """
            const web = require('express')();
            web.listen(80);
            for (const signal of ['SIGINT', 'SIGTERM']) process.once(signal, stop);
            """)
        .passes();
    Snippets.judge(
            folder,
            "p6-sigterm",
            "src/core.js",
            """
            import net from 'node:net';
            const findFreePort = () => net.createServer().listen(0);
            while (true) step();
            """)
        .isNotApplicable();
  }

  @Test
  void clientsHaveTimeouts() {
    Snippets.judge(
            folder,
            "p6-timeout",
            "src/core.js",
            """
            import axios from 'axios';
            await fetch(url, { method: 'POST' }); // <- here
            await axios.post(url, body); // <- here
            """)
        .misses();
    Snippets.judge(
            folder,
            "p6-timeout",
            "src/core.js",
            """
            import axios from 'axios';
            await fetch(url, { signal: AbortSignal.timeout(5000) });
            axios.create({ timeout: 5000 }).get(url);
            export const send = (settings) => fetch(url, settings);
            """)
        .passes();
    Snippets.judge(
            folder,
            "p6-timeout",
            "src/core.js",
            """
            import { fetch } from './git.js';
            fetch('origin');
            """)
        .isNotApplicable();
  }

  @Test
  void pagersCanBeTurnedOff() {
    Snippets.judge(
            folder,
            "p6-no-pager",
            "src/core.js",
            """
            require('node:child_process').spawn('less', ['-R']); // <- here
            """)
        .misses();
    Snippets.judge(
            folder,
            "p6-no-pager",
            "src/core.js",
            """
            import { spawn } from 'child_process';
            spawn(process.env.PAGER ?? 'less');
            """)
        .passes();
    Snippets.judge(
            folder,
            "p6-no-pager",
            "src/core.js",
            """
            import { spawn } from 'child_process';
            spawn('lessc', ['more']);
            """)
        .isNotApplicable();
  }

  @Test
  void signInHasAnotherPath() {
    Snippets.judge(
            folder,
            "p1-headless-auth",
            "src/core.js",
            """
            import open from 'open';
            export const login = () => open(url); // <- here
            """)
        .misses();
    Snippets.judge(
            folder,
            "p1-headless-auth",
            "src/core.js",
            """
            import open from 'open';
            export const login = () => process.env.TOOL_TOKEN ?? open(url);
            """)
        .passes();
    Snippets.judge(
            folder,
            "p1-headless-auth",
            "src/core.js",
            """
            import { open } from 'node:fs/promises';
            export const login = () => open(file);
            """)
        .isNotApplicable();
  }

  @Test
  void findsLibraries() {
    Snippets.judge(
            folder,
            "p6-dependencies",
            "src/core.js",
            """
            import { parseArgs } from 'node:util';
            JSON.stringify(parseArgs({}));
            """)
        .passes("parseArgs", "JSON");
    Snippets.judge(
            folder,
            "p6-dependencies",
            "src/core.js",
            """
            JSON.stringify("require('commander')");
            """)
        .misses();
  }

  @Test
  void namesAFileThatDoesNotParse() {
    Snippets.judge(
            folder,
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
  @ValueSource(strings = {"src/core.js", "src/core.ts"})
  void readsCodeThatNestsDeeply(String path) {
    String brackets = "x = " + "[".repeat(5000) + "]".repeat(5000);
    String chain = "y = x" + ".next()".repeat(5000);
    Snippets.judge(
            folder,
            "p4-exit-codes",
            path,
            brackets + ";\n" + chain + ";\nprocess.exit(3); // <- here\n")
        .misses();
  }
}
