tool: commitlint
version: "19.8.1"
framework: yargs
runs:
  - args: [--version]
    exit: 0
    out: "@commitlint/cli@19.8.1\n"
    kind: clean
  - args: []
    exit: 1
    out: "@commitlint/cli@19.8.1 - Lints commit messages\n\n[input] is read from stdin without --edit, --env, --from and --to\n\nOptions:\n[input] is required: give it via stdin, or with --env or --edit or --last or --from and --to\n"
    kind: failed
    need: input
    unsolved: true
  - args: [--anc-no-such-option]
    exit: 1
    err: "@commitlint/cli@19.8.1 - Lints commit messages\n\n[input] is read from stdin without --edit, --env, --from and --to\n\nOptions:\n\nUnknown arguments: anc-no-such-option, ancNoSuchOption\n"
    kind: rejected
    need: known-option:--anc-no-such-option
  - args: [--edit]
    exit: 1
    err: "file:///usr/lib/tool/@commitlint/cli/lib/cli.js:132\n        throw err;\n        ^\n\nTypeError: Could not find the git root from /tmp/.anc-probe/work\n    at getEditCommit (file:///usr/lib/tool/@commitlint/read/lib/get-edit-commit.js:8:15)\n\nNode.js v20.20.2\n"
    kind: crashed
    need: repository
  - args: [--last]
    exit: 9
    out: "✖   Please add some rules to your `commitlint.config.js`\n\n✖   found 1 problems, 0 warnings\n"
    kind: failed
    need: config
  - args: [--last]
    exit: 9
    out: "⧗   input: first\n✖   Please add some rules to your `commitlint.config.js`\n\n✖   found 1 problems, 0 warnings\n"
    kind: failed
    need: config
  - args: [-g, example.js, --last]
    exit: 1
    err: "file:///usr/lib/tool/@commitlint/cli/lib/cli.js:132\n        throw err;\n        ^\n\nError: ENOENT: no such file or directory, open '/tmp/.anc-probe/work/example.js'\n    at async open (node:internal/fs/promises:637:25)\n\nNode.js v20.20.2\n"
    kind: crashed
    need: file:example.js
  - args: [--print-config, example]
    exit: 1
    err: "@commitlint/cli@19.8.1 - Lints commit messages\n\n[input] is read from stdin without --edit, --env, --from and --to\n\nOptions:\n\nInvalid values:\n  Argument: print-config, Given: \"example\", Choices: \"\", \"text\", \"json\"\n"
    kind: rejected
    need: choice:text
  - args: [--last]
    exit: 1
    out: "⧗   input: first\n✖   type must not be empty [type-empty]\n\n✖   found 1 problems, 0 warnings\n"
    kind: failed
  - args: [--last]
    exit: 0
    out: "⧗   input: first\n⚠   type must not be empty [type-empty]\n\n⚠   found 0 problems, 1 warnings\n"
    kind: clean
