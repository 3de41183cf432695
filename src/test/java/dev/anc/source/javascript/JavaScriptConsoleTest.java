package dev.anc.source.javascript;

import dev.anc.check.source.Snippets;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Prompts, prints, traces and colour in JavaScript and TypeScript. */
class JavaScriptConsoleTest {
  @TempDir Path folder;

  @Test
  void findsPromptsThatNothingGuards() {
    Snippets.judge(
            folder,
            "p1-non-interactive-source",
            "src/core.js",
            """
            import * as readline from 'node:readline/promises';
            import { confirm as sure } from '@inquirer/prompts';
            const lines = readline.createInterface({ input: process.stdin });
            await lines.question('Name: '); // <- here
            if (process.stdout.isTTY) await sure({}); // <- here
            if (!process.stdin.isTTY) await sure({}); // <- here
            """,
            "src/other.ts",
            """
            import inquirer = require('inquirer');
            export const name = async (): Promise<string> => (await inquirer.prompt([])) as string; // <- here
            """)
        .misses();
  }

  @Test
  void acceptsEachKindOfGuard() {
    Snippets.judge(
            folder,
            "p1-non-interactive-source",
            "src/core.js",
            """
            const prompts = require('prompts');
            const { stdin } = require('node:process');
            async function a() {
              if (stdin.isTTY !== true) throw new Refused();
              await prompts({});
            }
            const helper = () => prompts({});
            function b(options) {
              if (!options.yes) helper();
            }
            function c(options) {
              return options.name ?? prompts({});
            }
            function d({ force }) {
              return force ? true : new Promise(() => prompts({}));
            }
            """)
        .passes("4 prompts");
  }

  @Test
  void pipedDataIsNoPrompt() {
    Snippets.judge(
            folder,
            "p1-non-interactive-source",
            "src/core.js",
            """
            import { createInterface } from 'node:readline';
            import prompts from './prompts.js';
            for await (const line of createInterface({ input: process.stdin })) prompts(line);
            """)
        .isNotApplicable();
  }

  @Test
  void promptsNeedATestOfStdin() {
    Snippets.judge(
            folder,
            "p1-tty-detection-source",
            "src/core.js",
            """
            import inquirer from 'inquirer';
            if (process.stdout.isTTY) inquirer.prompt([]); // <- here
            """)
        .misses();
    Snippets.judge(
            folder,
            "p1-tty-detection-source",
            "src/core.js",
            """
            import inquirer from 'inquirer';
            import { isatty } from 'node:tty';
            if (isatty(0)) inquirer.prompt([]);
            """)
        .passes();
  }

  @Test
  void errorsStayOffStdout() {
    Snippets.judge(
            folder,
            "p2-output-module",
            "src/core.js",
            """
            console.log(red('Error: no such file')); // <- here
            work().catch((cause) => console.log(cause.message)); // <- here
            """)
        .misses();
    Snippets.judge(
            folder,
            "p2-output-module",
            "src/core.js",
            """
            console.log('3 errors found');
            console.error('Error: no such file');
            """)
        .passes();
  }

  @Test
  void findsScatteredPrints() {
    Snippets.judge(
            folder,
            "p7-naked-println",
            "src/core.js",
            """
            import { stdout } from 'node:process';
            console.log('working'); // <- here
            stdout.write('more'); // <- here
            """)
        .misses();
    Snippets.judge(
            folder,
            "p7-naked-println",
            "src/core.js",
            """
            export function work(console) {
              console.log('row');
            }
            if (process.env.DEBUG) console.log('detail');
            """,
            "src/output.js",
            """
            console.log('row');
            """)
        .passes();
  }

  @Test
  void tracesNeedDebug() {
    Snippets.judge(
            folder,
            "p4-stack-trace-source",
            "src/core.js",
            """
            try { work(); } catch (cause) {
              console.error(cause); // <- here
              process.stderr.write(`${cause.stack}`); // <- here
            }
            work().catch(console.error); // <- here
            """)
        .misses();
    Snippets.judge(
            folder,
            "p4-stack-trace-source",
            "src/core.js",
            """
            try { work(); } catch (cause) {
              console.error(`${cause}`, cause.message);
              console.error(debug ? cause.stack : cause.message);
              if (options.verbose) console.error(cause);
              if (cause instanceof Error) report(cause); else console.error(cause);
            }
            console.log(machine.stack);
            """)
        .passes();
  }

  @Test
  void colourHeedsExactlyNoColor() {
    Snippets.judge(
            folder,
            "p6-no-color",
            "src/core.js",
            """
            import paint from 'chalk';
            const RED = '\\u001b[31m'; // <- here
            paint.bold.red('no'); // <- here
            process.env.MYTOOL_NO_COLOR; // NO_COLOR
            """)
        .misses();
    Snippets.judge(
            folder,
            "p6-no-color",
            "src/core.js",
            """
            const { NO_COLOR } = process.env;
            const RED = NO_COLOR ? '' : `\\x1b[31m`;
            """)
        .passes();
    Snippets.judge(
            folder,
            "p6-no-color",
            "src/core.js",
            """
            const { red } = require('picocolors');
            red('no');
            """)
        .passes("library");
    Snippets.judge(
            folder,
            "p6-no-color",
            "src/core.js",
            """
            const colors = { red: () => 1 };
            colors.red();
            text.replace('\\x1b[31m', '').replace(/\\x1b\\[31m/, '\\x1b[2K');
            """)
        .isNotApplicable();
  }
}
