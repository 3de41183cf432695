tool: git
version: "2.39.5"
framework: none
runs:
  - args: [--version]
    exit: 0
    out: "git version 2.39.5\n"
    kind: clean
  - args: [status]
    exit: 128
    err: "fatal: not a git repository (nor is any parent up to /)\n"
    kind: failed
    need: repository
  - args: [anc-no-such-thing]
    exit: 1
    err: "git: 'anc-no-such-thing' is not a command of git. See 'git --help'.\n"
    kind: rejected
    need: known-command
  - args: [status]
    exit: 0
    out: "On branch main\nnothing to commit, the working tree is clean\n"
    kind: clean
  - args: [status, --anc-no-such-option]
    exit: 129
    err: "error: unknown option `anc-no-such-option'\nusage: git status [<options>] [--] [<pathspec>...]\n"
    kind: rejected
    need: known-option:--anc-no-such-option
  - args: [commit, -m]
    exit: 129
    err: "error: switch `m' requires a value\n"
    kind: rejected
    need: option-value:-m
  - args: [commit, -m, example]
    exit: 1
    out: "On branch main\nnothing to commit, the working tree is clean\n"
    kind: failed
  - args: [branch, main]
    exit: 128
    err: "fatal: a branch called 'main' already exists\n"
    kind: failed
    need: new-name
  - args: [branch, -d, example]
    exit: 1
    err: "error: branch 'example' was not found.\n"
    kind: failed
    need: record
  - args: [add, example.json]
    exit: 128
    err: "fatal: pathspec 'example.json' does not match any file\n"
    kind: failed
    need: file:example.json
  - args: [stash, list]
    exit: 0
    kind: empty
  - args: [stash]
    exit: 0
    out: "No local changes to put aside\n"
    kind: empty
  - args: [init]
    exit: 0
    out: "Initialized an empty repository in /tmp/.anc-probe/work/.git/\n"
    err: "hint: The first branch is called 'master'. This default\nhint: may change. To set another name and silence this warning, call:\n"
    kind: clean
  - args: [clone, "https://api.example.test/example.git"]
    exit: 128
    err: "Cloning into 'example'...\nfatal: unable to reach 'https://api.example.test/example.git/': Could not resolve host: api.example.test\n"
    network: true
    kind: failed
    need: network
  - args: [clone, "http://127.0.0.1:8765/example.git"]
    exit: 128
    err: "Cloning into 'example'...\nfatal: unable to reach 'http://127.0.0.1:8765/example.git/': The URL returned error: 500\n"
    answered: 500
    kind: failed
    need: server-answer
  - args: [clone, "http://127.0.0.1:8765/example.git"]
    exit: 128
    err: "Cloning into 'example'...\nfatal: could not read a Username for 'http://127.0.0.1:8765': No such device or address\n"
    answered: 401
    kind: failed
    need: credential
  - args: [push]
    exit: 128
    err: "fatal: No push destination is configured.\nGive a URL on the command line, or configure a remote with\n    git remote add <name> <url>\n"
    kind: failed
    need: config
  - args: [mv, example]
    exit: 129
    err: "usage: git mv [<options>] <source>... <destination>\n"
    kind: rejected
    need: operand
  - args: [log, -n, example, "--format=%s"]
    exit: 0
    kind: empty
  - args: [log, "--format=%s"]
    exit: 0
    out: "Fix error: file not found\nfirst\n"
    kind: clean
    unsolved: true
  - args: [remote, remove, example]
    exit: 2
    err: "error: No such remote: 'example'\n"
    kind: failed
    need: record
  - args: [checkout, -b, example]
    exit: 0
    err: "Switched to the new branch 'example'\n"
    kind: clean
  - args: [commit, --allow-empty]
    exit: 1
    err: "error: The terminal is dumb and EDITOR is unset\nPlease give the message with either the -m or the -F option.\n"
    kind: failed
    need: option:-m
