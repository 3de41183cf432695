tool: gh
version: "2.23.0"
framework: cobra
runs:
  - args: [--version]
    exit: 0
    out: "gh version 2.23.0 (2023-02-27 Debian 2.23.0+dfsg1-1)\nhttps://github.com/cli/cli/releases/tag/v2.23.0\n"
    kind: clean
  - args: [issue, list]
    exit: 4
    err: "To begin, please run:  gh auth login\nOr else, fill the GH_TOKEN environment variable with an API token.\n"
    kind: failed
    need: variable:GH_TOKEN
  - args: [issue, view]
    exit: 1
    err: "accepts 1 arg(s), received 0\n"
    kind: rejected
    need: operand
  - args: [anc-no-such-thing]
    exit: 1
    err: "unknown command \"anc-no-such-thing\" for \"gh\"\n\nUsage:  gh <command> <subcommand> [flags]\n\nAvailable commands:\n"
    kind: rejected
    need: known-command
  - args: [issue, list, --anc-no-such-option]
    exit: 1
    err: "unknown flag: --anc-no-such-option\n\nUsage:  gh issue list [flags]\n\nFlags:\n"
    kind: rejected
    need: known-option:--anc-no-such-option
  - args: [issue, list]
    exit: 1
    err: "running git failed: fatal: not a git repository (nor is any parent up to /)\n"
    kind: failed
    need: repository
  - args: [issue, list, -R, example]
    exit: 1
    err: "expected the format \"[HOST/]OWNER/REPO\", but got \"example\"\n"
    kind: failed
    need: value:owner-and-name
  - args: [issue, list, -R, a/b]
    exit: 1
    err: "error while connecting to example.test\ncheck the internet connection or https://status.example.test\n"
    network: true
    kind: failed
    need: network
  - args: [issue, list, --state, example]
    exit: 1
    err: "invalid argument \"example\" for \"-s, --state\" flag: valid values are {open|closed|all}\n\nUsage:  gh issue list [flags]\n\nFlags:\n"
    kind: rejected
    need: choice:open
  - args: [issue, list, --limit, example]
    exit: 1
    err: "invalid argument \"example\" for \"-L, --limit\" flag: strconv.ParseInt: parsing \"example\": invalid syntax\n\nUsage:  gh issue list [flags]\n\nFlags:\n"
    kind: rejected
    need: value:integer
  - args: [issue, list, --limit]
    exit: 1
    err: "flag needs an argument: --limit\n\nUsage:  gh issue list [flags]\n\nFlags:\n"
    kind: rejected
    need: option-value:--limit
  - args: [issue]
    exit: 0
    out: "Handle issues.\n\nUSAGE\n  gh issue <command> [flags]\n"
    kind: usage
  - args: [config, get, example]
    exit: 1
    err: "could not find the key \"example\"\n"
    kind: failed
    need: record
  - args: [config, list]
    exit: 0
    out: "git_protocol=https\neditor=\nprompt=enabled\n"
    kind: clean
  - args: [alias, delete, example]
    exit: 1
    err: "no such alias: example\n"
    kind: failed
    need: record
  - args: [auth, status]
    exit: 1
    err: "You are not logged in to any host. Run gh auth login to sign in.\n"
    kind: failed
    need: set-up:auth login
  - args: [api, "http://127.0.0.1:8765/user"]
    exit: 0
    out: "{}"
    answered: 200
    kind: empty
  - args: [api, "http://127.0.0.1:8765/user"]
    exit: 1
    out: "{}"
    err: "gh: HTTP 401\n"
    answered: 401
    kind: failed
    need: credential
  - args: [api, "http://127.0.0.1:8765/user"]
    exit: 1
    out: "{}"
    err: "gh: HTTP 500\n"
    answered: 500
    kind: failed
    need: server-answer
  - args: [gist, create, example.json]
    exit: 1
    err: "failed to gather the files: failed to read example.json: open example.json: no such file or directory\n"
    kind: failed
    need: file:example.json
  - args: [completion, -s, example]
    exit: 1
    err: "invalid argument \"example\" for \"-s, --shell\" flag: valid values are {bash|zsh|fish|powershell}\n\nUsage:  gh completion -s <shell>\n\nFlags:\n  -s, --shell string   Shell type: {bash|zsh|fish|powershell}\n"
    kind: rejected
    need: choice:bash
  - args: [issue, create, -R, a/b]
    exit: 1
    err: "must give `--title` and `--body` when it does not run interactively\n\nUsage:  gh issue create [flags]\n\nFlags:\n"
    kind: rejected
    need: option:--title
  - args: [extension, list]
    exit: 4
    err: "To begin, please run:  gh auth login\nOr else, fill the GH_TOKEN environment variable with an API token.\n"
    kind: failed
    need: variable:GH_TOKEN
  - args: [repo, view, a, b]
    exit: 1
    err: "accepts at most 1 arg(s), received 2\n"
    kind: rejected
    need: fewer-operands
