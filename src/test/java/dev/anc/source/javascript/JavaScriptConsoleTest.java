package dev.anc.source.javascript;

import dev.anc.check.source.SnippetChecks;
import org.junit.jupiter.api.Test;

/** Prompts, prints, traces and colour in JavaScript and TypeScript. */
class JavaScriptConsoleTest extends SnippetChecks {
  JavaScriptConsoleTest() {
    super("src/core.js");
  }

  @Test
  void findsPromptsThatNothingGuards() {
    files(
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
    file(
            "p1-non-interactive-source",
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
    file(
            "p1-non-interactive-source",
            """
            import { createInterface } from 'node:readline';
            import prompts from './prompts.js';
            for await (const line of createInterface({ input: process.stdin })) prompts(line);
            """)
        .isNotApplicable();
  }

  @Test
  void promptsNeedATestOfStdin() {
    file(
            "p1-tty-detection-source",
            """
            import inquirer from 'inquirer';
            if (process.stdout.isTTY) inquirer.prompt([]); // <- here
            """)
        .misses();
    file(
            "p1-tty-detection-source",
            """
            import inquirer from 'inquirer';
            import { isatty } from 'node:tty';
            if (isatty(0)) inquirer.prompt([]);
            """)
        .passes();
  }

  @Test
  void errorsStayOffStdout() {
    file(
            "p2-output-module",
            """
            console.log(red('Error: no such file')); // <- here
            work().catch((cause) => console.log(cause.message)); // <- here
            """)
        .misses();
    file(
            "p2-output-module",
            """
            console.log('3 errors found');
            console.error('Error: no such file');
            """)
        .passes();
  }

  @Test
  void findsScatteredPrints() {
    file(
            "p7-naked-println",
            """
            import { stdout } from 'node:process';
            console.log('working'); // <- here
            stdout.write('more'); // <- here
            """)
        .misses();
    files(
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
    file(
            "p4-stack-trace-source",
            """
            try { work(); } catch (cause) {
              console.error(cause); // <- here
              process.stderr.write(`${cause.stack}`); // <- here
            }
            work().catch(console.error); // <- here
            """)
        .misses();
    file(
            "p4-stack-trace-source",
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
    file(
            "p6-no-color",
            """
            import paint from 'chalk';
            const RED = '\\u001b[31m'; // <- here
            paint.bold.red('no'); // <- here
            process.env.MYTOOL_NO_COLOR; // NO_COLOR
            """)
        .misses();
    file(
            "p6-no-color",
            """
            const { NO_COLOR } = process.env;
            const RED = NO_COLOR ? '' : `\\x1b[31m`;
            """)
        .passes();
    file(
            "p6-no-color",
            """
            const { red } = require('picocolors');
            red('no');
            """)
        .passes("library");
    file(
            "p6-no-color",
            """
            const colors = { red: () => 1 };
            colors.red();
            text.replace('\\x1b[31m', '').replace(/\\x1b\\[31m/, '\\x1b[2K');
            """)
        .isNotApplicable();
  }

  @Test
  void aQuestionForAMissingValueStandsInForAnOption() {
    file(
            "p1-non-interactive-source",
            """
            import inquirer from 'inquirer';
            function questions(city) { return [{ name: 'city', when: !city }]; }
            inquirer.prompt(questions(given));
            inquirer.prompt([{ name: 'a', when: !argv.a }, { name: 'b' }]); // <- here
            inquirer.prompt([{ name: 'c', when: (answers) => !answers.b }]); // <- here
            """)
        .misses();
  }

  @Test
  void aCommandMayHaveAFolderOfItsOwn() {
    String code = "export function work() { console.log(1); }";
    files("p7-naked-println", "src/commands/tidy/index.ts", code).passes();
    files("p7-naked-println", "src/commands/tidy/store/disk.ts", code).misses();
  }

  @Test
  void aScopedForkOfPromptsAsksToo() {
    file("p1-non-interactive-source", "import ask from '@some/prompts';\nawait ask([]); // <- here")
        .misses();
  }
}
