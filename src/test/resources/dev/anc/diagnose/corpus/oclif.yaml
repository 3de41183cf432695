tool: oclif
version: "4.24.0"
framework: oclif
runs:
  - args: [--version]
    exit: 0
    out: "oclif/4.24.0 linux-x64 node-v20.20.2\n"
    kind: clean
  - args: []
    exit: 0
    out: "oclif: make a CLI\nVERSION\n  oclif/4.24.0 linux-x64 node-v20.20.2\nUSAGE\n  $ oclif [COMMAND]\n"
    kind: usage
  - args: [anc-no-such-thing]
    exit: 127
    err: " ›   Warning: anc-no-such-thing is not a oclif command.\n ›   Error: Run oclif help for a list of available commands.\n"
    kind: rejected
    need: known-command
  - args: [generate]
    exit: 2
    err: " ›   Error: Missing 1 required arg:\n ›   name  The project's folder.\n ›   See more help with --help\n"
    kind: rejected
    need: operand
  - args: [manifest]
    exit: 1
    err: "    Error: /tmp/.anc-probe/work/package.json: ENOENT: no such file or\n    directory, open '/tmp/.anc-probe/work/package.json'\n    Code: ENOENT\n"
    kind: failed
    need: file:package.json
  - args: [readme]
    exit: 2
    err: " ›   Error: could not find package.json with { isRoot: true, pjson: undefined,\n ›   root: '/tmp/.anc-probe/work' }\n"
    kind: failed
    need: file:package.json
  - args: [manifest, --anc-no-such-option]
    exit: 2
    err: " ›   Error: Nonexistent flag: --anc-no-such-option\n ›   See more help with --help\n\nUSAGE\n"
    kind: rejected
    need: known-option:--anc-no-such-option
  - args: [generate, example, --package-manager, example]
    exit: 2
    err: " ›   Error: Expected --package-manager=example to be one of: npm, yarn, pnpm\n ›   See more help with --help\n"
    kind: rejected
    need: choice:npm
  - args: [promote]
    exit: 2
    err: " ›   Error: The following errors occurred:\n ›    Missing required flag sha\n ›    Missing required flag version\n ›   See more help with --help\n"
    kind: rejected
    need: option:--sha
  - args: [manifest, a, b]
    exit: 2
    err: " ›   Error: Unexpected argument: b\n ›   See more help with --help\n\nUSAGE\n"
    kind: rejected
    need: fewer-operands
  - args: [generate, example]
    exit: 1
    out: "Generating example in /tmp/.anc-probe/work/example\n? Select the type of module (Use arrow keys)\n  CommonJS\n❯ ESM\e[?25l\e[6G\n\e[?25h"
    err: "    ExitPromptError: User force closed the prompt with 0 null\n"
    kind: asked
    need: answer
  - args: [readme, --dir]
    exit: 2
    err: " ›   Error: Flag --output-dir expects a value\n"
    kind: rejected
    need: option-value:--output-dir
  - args: [pack]
    exit: 0
    out: "Packs a CLI.\n\nUSAGE\n  $ oclif pack COMMAND\n"
    kind: usage
  - args: [generate, command, example]
    exit: 2
    err: " ›   Error: not inside a project directory\n"
    kind: failed
    need: config
