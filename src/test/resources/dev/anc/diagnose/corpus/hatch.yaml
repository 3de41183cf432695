tool: hatch
version: "1.18.2"
framework: click
runs:
  - args: [--version]
    exit: 0
    out: "Hatch, version 1.18.2\n"
    kind: clean
  - args: [version]
    exit: 1
    err: "No project was detected\n"
    kind: failed
    need: config
  - args: [new]
    exit: 1
    err: "Missing required argument for the project's name, or use the -i/--interactive flag.\n"
    kind: rejected
    need: operand
  - args: [new, example]
    exit: 1
    err: "The directory `/tmp/.anc-probe/work/example` is not empty.\n"
    kind: failed
    need: new-name
  - args: [env, remove, example]
    exit: 1
    err: "Environment `example` is not defined in the project's config\n"
    kind: failed
    need: record
  - args: [config, set, example]
    exit: 1
    out: "Value for `example`: "
    err: "Aborted!\n"
    kind: asked
    need: answer
  - args: [config, find]
    exit: 0
    out: "/tmp/.anc-probe/home/.config/hatch/config.toml\n"
    kind: clean
  - args: [anc-no-such-thing]
    exit: 2
    err: "Usage: hatch [OPTIONS] [COMMAND] [ARGS]...\nTry 'hatch --help' for help.\n\nError: No such command 'anc-no-such-thing'.\n"
    kind: rejected
    need: known-command
  - args: [python, remove, example]
    exit: 0
    err: "The distribution is not installed: example\n"
    kind: failed
    need: record
  - args: [publish]
    exit: 1
    out: "Username for 'https://example.test/legacy/' [__token__]: "
    err: "Aborted!\n"
    kind: asked
    need: answer
  - args: [project, metadata]
    exit: 1
    err: "Creating the environment: hatch-build\nTraceback (most recent call last):\n  File \"/tmp/tmpxlykfddd/script.py\", line 406, in <module>\n  File \"<frozen importlib._bootstrap>\", line 1114, in _sanity_check\nValueError: Empty module name\n"
    kind: crashed
  - args: [run]
    exit: 2
    err: "Usage: hatch run [OPTIONS] [ENV:]ARGS...\n\nError: Missing argument '[ENV:]ARGS...'.\n"
    kind: rejected
    need: operand
  - args: [status]
    exit: 0
    err: "[Project] - <no project detected>\n[Location] - /tmp/.anc-probe/work\n[Config] - /tmp/.anc-probe/home/.config/hatch/config.toml\n"
    kind: clean
