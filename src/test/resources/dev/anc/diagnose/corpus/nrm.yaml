tool: nrm
version: "2.1.0"
framework: commander
runs:
  - args: [--version]
    exit: 0
    out: "2.1.0\n"
    kind: clean
  - args: []
    exit: 1
    err: "Usage: nrm [options] [command]\n\nSwitches between npm registries\n\nOptions:\n"
    kind: rejected
    need: known-command
  - args: [anc-no-such-thing]
    exit: 1
    err: "error: unknown command 'anc-no-such-thing'\n"
    kind: rejected
    need: known-command
  - args: [add]
    exit: 1
    err: "error: missing required argument 'name'\n"
    kind: rejected
    need: operand
  - args: [add, example, "https://api.example.test"]
    exit: 0
    out: " SUCCESS  Added registry example, run nrm use example to use it.\n"
    kind: clean
  - args: [add, example, "https://api.example.test"]
    exit: 1
    err: " ERROR  That name or url is already among the registries. Please make sure that both are unique.\n"
    kind: failed
    need: new-name
  - args: [del, example]
    exit: 0
    err: " ERROR  Registry 'example' was not found.\n"
    kind: failed
    need: record
  - args: [use, example]
    exit: 0
    err: " ERROR  Registry 'example' was not found.\n"
    kind: failed
    need: record
  - args: [rename, example, other]
    exit: 0
    err: " ERROR  Registry 'example' was not found.\n"
    kind: failed
    need: record
  - args: [ls, --anc-no-such-option]
    exit: 1
    err: "error: unknown option '--anc-no-such-option'\n"
    kind: rejected
    need: known-option:--anc-no-such-option
  - args: [use]
    exit: 0
    out: "? Please select a registry\n❯ npm\n  yarn\n\n↑↓ navigate\e[?25l\e[23G\n\e[?25h"
    err: "ExitPromptError: User force closed the prompt with 0 null\n    at /usr/lib/tool/@inquirer/core/dist/commonjs/lib/create-prompt.js:96:20\n\nNode.js v20.20.2\n"
    kind: asked
    need: answer
  - args: [home, example]
    exit: 0
    err: " ERROR  Registry 'example' was not found.\n"
    kind: failed
    need: record
  - args: [set-scope, example]
    exit: 1
    err: "error: missing required argument 'url'\n"
    kind: rejected
    need: operand
  - args: [login, example]
    exit: 0
    err: " ERROR  Registry 'example' was not found.\n"
    kind: failed
    need: record
  - args: [current, a, b]
    exit: 0
    out: "The current registry(undefined) is not among the known ones.\nUse nrm add <registry> <url> [home] to add it.\n"
    kind: clean
