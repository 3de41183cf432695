package dev.anc.source.javascript;

import dev.anc.check.source.SnippetChecks;
import org.junit.jupiter.api.Test;

/** What commander, yargs, cac, meow and parseArgs declare. */
class JavaScriptParsersTest extends SnippetChecks {
  JavaScriptParsersTest() {
    super("src/core.js");
  }

  @Test
  void findsAJsonOption() {
    files(
            "p2-structured-output",
            "src/cli.ts",
            """
            import { Command, Option } from 'commander';
            import { Shape } from './shape';
            new Command().addOption(new Option('--format <shape>').choices(Object.values(Shape)));
            """,
            "src/shape.ts",
            """
            export enum Shape { Text = 'text', Json = 'json' }
            """)
        .passes("--format");
    files(
            "p2-structured-output",
            "src/cli.js",
            """
            require('yargs/yargs')(process.argv).parserConfiguration({}).options({ format: { choices: ['text', 'json'] } }).parse();
            """)
        .passes();
    files(
            "p2-structured-output",
            "src/cli.js",
            """
            import meow from 'meow';
            meow('', { flags: { json: { type: 'boolean' } } });
            """)
        .passes();
    files(
            "p2-structured-output",
            "src/cli.js",
            """
            import util from 'node:util';
            const options = { json: { type: 'boolean' } };
            util.parseArgs({ options });
            """)
        .passes();
    files(
            "p2-structured-output",
            "src/cli.js",
            """
            const asJson = process.argv.includes('--json');
            """)
        .passes();
    files(
            "p2-structured-output",
            "src/cli.js",
            """
            const { program } = require('commander');
            program.option('-o, --output <file>', 'File to write').option('--json <body>', 'Request body');
            """)
        .misses();
  }

  @Test
  void optionsHaveVariables() {
    files(
            "p1-env-flags-source",
            "src/cli.js",
            """
            import { program, Option } from 'commander';
            program
              .option('-q, --quiet') // <- here
              .addOption(new Option('--timeout <seconds>').env('WAIT'));
            """)
        .misses();
    files(
            "p1-env-flags-source",
            "src/cli.js",
            """
            import yargs from 'yargs';
            yargs().env('TOOL').boolean('quiet').parse();
            """)
        .passes();
  }

  @Test
  void followsYargsThroughAHelper() {
    String code =
        """
        import yargs, { type Argv } from 'yargs';
        function shared(line: Argv<object>) { return line.option('%s', { type: 'boolean' }); }
        yargs().command('pack', 'Pack', (line) => shared(line).option('fast', {})).parse();
        """;
    files("p2-structured-output", "src/cli.ts", code.formatted("json")).passes("--json");
    files("p2-structured-output", "src/cli.ts", code.formatted("loud")).misses("none of 2");
  }

  @Test
  void noOptionThatCouldBeReadProvesNothing() {
    files("p2-structured-output", "src/cli.js", "import yargs from 'yargs';\nyargs().parse();")
        .isUnverified();
  }

  @Test
  void aSummaryShowsCompletions() {
    String code =
        "import { program } from 'commander';\nprogram.command('setup').description('%s');\nprogram.parse();";
    files("p6-completions", "src/cli.js", code.formatted("Print the zsh completion code"))
        .passes("setup");
    files("p6-completions", "src/cli.js", code.formatted("Wait for the completion of a job"))
        .misses();
  }

  @Test
  void aFormatWithUnknownValuesMayBeJson() {
    files(
            "p2-schema-file",
            "src/cli.js",
            "import { program } from 'commander';\nprogram.option('--format <name>', 'The output format').parse();")
        .isUnverified();
  }

  @Test
  void aClientThatIsOnlyDependedOnIsNotAbsent() {
    files(
            "p6-timeout",
            "package.json",
            "{\"dependencies\": {\"axios\": \"1\"}}",
            "src/cli.js",
            "console.log(1);")
        .isUnverified();
  }

  @Test
  void theProgramHandlesUsageErrors() {
    files(
            "p4-try-parse",
            "src/cli.js",
            """
            import { Command } from 'commander';
            const tool = new Command('tool');
            tool.parse(); // <- here
            JSON.parse(text);
            """)
        .misses();
    files(
            "p4-try-parse",
            "src/cli.js",
            """
            import { program } from 'commander';
            program.exitOverride();
            program.parse();
            """)
        .passes();
    files(
            "p4-try-parse",
            "src/cli.js",
            """
            import yargs from 'yargs';
            yargs().strict().parse(); // <- here
            """)
        .misses();
    files(
            "p4-try-parse",
            "src/cli.js",
            """
            import yargs from 'yargs';
            yargs().fail(report).parse();
            """)
        .passes();
    files(
            "p4-try-parse",
            "src/cli.js",
            """
            import { parseArgs } from 'node:util';
            try { parseArgs({}); } catch (cause) { report(cause); }
            """)
        .passes();
  }

  @Test
  void rejectionsListTheValues() {
    files(
            "p4-enumerate-valid-set",
            "src/cli.js",
            """
            if (!['fast', 'slow'].includes(options.mode)) {
              throw new Usage('invalid mode'); // <- here
            }
            switch (options.shape) {
              case 'round': break;
              case 'flat': break;
              default: throw new Usage('unknown shape'); // <- here
            }
            """)
        .misses();
    files(
            "p4-enumerate-valid-set",
            "src/cli.js",
            """
            const MODES = new Set(['fast', 'slow']);
            if (!MODES.has(options.mode)) throw new Usage('invalid mode; take fast or slow');
            """)
        .passes();
    files(
            "p4-enumerate-valid-set",
            "src/cli.js",
            """
            if (!['ping', 'pong'].includes(packet.kind)) throw new Error('unknown kind');
            """)
        .isUnverified();
  }

  @Test
  void globalOptionsReachSubcommands() {
    files(
            "p6-global-flags",
            "src/cli.js",
            """
            import { program } from 'commander';
            program.option('--quiet').command('show');
            """)
        .passes();
    files(
            "p6-global-flags",
            "src/cli.js",
            """
            import { program } from 'commander';
            program.enablePositionalOptions().option('--quiet'); // <- here
            program.command('show');
            """)
        .misses();
    files(
            "p6-global-flags",
            "src/cli.js",
            """
            import yargs from 'yargs';
            yargs()
              .option('quiet', { type: 'boolean', global: false }) // <- here
              .command('show', 'Show one')
              .parse();
            """)
        .misses();
  }

  @Test
  void listsHaveALimit() {
    files(
            "p7-output-clamping",
            "src/cli.js",
            """
            export function register(program) {
              program.command('list').action(list); // <- here
              program.command('search <word>').option('--limit <n>');
            }
            """)
        .misses();
    files(
            "p7-output-clamping",
            "src/cli.js",
            """
            import yargs from 'yargs';
            yargs()
              .command('list', 'List all', () => {}) // <- here
              .command('search <word>', 'Search', (y) => y.option('limit', { type: 'number' }))
              .parse();
            """)
        .misses();
    files(
            "p7-output-clamping",
            "src/cli.js",
            """
            exports.command = 'list';
            exports.builder = { limit: { type: 'number' } };
            """)
        .passes();
    files(
            "p7-output-clamping",
            "src/cli.js",
            """
            import cac from 'cac';
            cac('tool').command('list', 'List all').option('--limit <n>', 'Most rows');
            """)
        .passes();
  }

  @Test
  void writesHaveADryRun() {
    files(
            "p5-dry-run",
            "src/cli.js",
            """
            import { Command } from 'commander';
            export const command = new Command('delete'); // <- here
            """)
        .misses();
    files(
            "p5-dry-run",
            "src/cli.js",
            """
            export default { command: 'delete', builder: (y) => y.option('dryRun', { type: 'boolean' }) };
            """)
        .passes();
    files(
            "p5-dry-run",
            "src/cli.js",
            """
            database.command('delete');
            """)
        .isUnverified();
  }

  @Test
  void knowsWhichParsersComplete() {
    files(
            "p6-completions",
            "src/cli.js",
            """
            require('yargs').completion().argv;
            """)
        .passes();
    files(
            "p6-completions",
            "src/cli.js",
            """
            require('yargs').help().argv;
            """)
        .misses();
  }

  @Test
  void optionsFromATableMayHoldTheOneThatIsLookedFor() {
    file(
            "p2-structured-output",
            """
        import { program } from 'commander';
        for (const row of table) program.option(`--${row.name}`, row.help);
        program.parse();
        """)
        .isUnverified("not spelled out");
  }

  @Test
  void aComputedTableLeavesTheOptionsUnknown() {
    String code =
        """
        import { parseArgs } from 'node:util';
        parseArgs({ options: Object.fromEntries(rows) });
        """;
    file("p2-structured-output", code).isUnverified("not spelled out");
    file("p1-env-flags-source", code).isUnverified("not spelled out");
  }
}
