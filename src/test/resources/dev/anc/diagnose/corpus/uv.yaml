tool: uv
version: "0.13.15"
framework: clap
runs:
  - args: [--version]
    exit: 0
    out: "uv 0.13.15 (x86_64-unknown-linux-gnu)\n"
    kind: clean
  - args: [anc-no-such-thing]
    exit: 2
    err: "error: unrecognized subcommand 'anc-no-such-thing'\n\nUsage: uv [OPTIONS] <COMMAND>\n\nFor more information, try '--help'.\n"
    kind: rejected
    need: known-command
  - args: [add]
    exit: 2
    err: "error: the following required arguments were not provided:\n  <PACKAGES|--requirements <REQUIREMENTS>>\n\nUsage: uv add <PACKAGES|--requirements <REQUIREMENTS>>\n\nFor more information, try '--help'.\n"
    kind: rejected
    need: operand
  - args: [add, example]
    exit: 2
    err: "error: No `pyproject.toml` found in this directory or any above it\n\nhint: To start a project, run `uv init`.\n"
    kind: failed
    need: set-up:init
  - args: [pip, list, --anc-no-such-option]
    exit: 2
    err: "error: unexpected argument '--anc-no-such-option' found\n\nUsage: uv pip list [OPTIONS]\n\nFor more information, try '--help'.\n"
    kind: rejected
    need: known-option:--anc-no-such-option
  - args: [init]
    exit: 0
    err: "Initialized the project `work`\n"
    kind: clean
  - args: [init]
    exit: 2
    err: "error: Cannot start a project in `/tmp/.anc-probe/work` because `pyproject.toml` already exists\n"
    kind: failed
    need: new-name
  - args: [lock]
    exit: 2
    err: "error: No `pyproject.toml` found in this directory or any above it\n\nhint: To start a project, run `uv init`.\n"
    kind: failed
    need: set-up:init
  - args: [pip, install, example]
    exit: 2
    err: "error: No virtual environment found; run `uv venv` to make one, or pass `--system` to install outside of one\n"
    kind: failed
    need: set-up:venv
  - args: [pip, list, --format, example]
    exit: 2
    err: "error: invalid value 'example' for '--format <FORMAT>'\n  [possible values: columns, freeze, json]\n\nFor more information, try '--help'.\n"
    kind: rejected
    need: choice:columns
  - args: [tool, list]
    exit: 0
    err: "No tools are installed\n"
    kind: empty
  - args: [tool, uninstall, example]
    exit: 2
    err: "error: `example` is not installed\n"
    kind: failed
    need: record
  - args: [run, anc-no-such-thing]
    exit: 2
    err: "error: Failed to spawn: anc-no-such-thing\n  cause: No such file or directory (os error 2)\n"
    kind: failed
    need: record
  - args: [pip, compile, example.txt]
    exit: 2
    err: "error: File not found: example.txt\n"
    kind: failed
    need: file:example.txt
  - args: [cache, dir]
    exit: 0
    out: "/tmp/.anc-probe/home/.cache/uv\n"
    kind: clean
  - args: [pip, install, --index-url, "https://api.example.test/simple", example]
    exit: 2
    err: "error: The request failed after 3 retries in 9.4s\n  cause: Failed to fetch: https://api.example.test/simple/example/\n  cause: error sending request for url (https://api.example.test/simple/example/)\n  cause: error resolving DNS\n"
    network: true
    kind: failed
    need: network
  - args: [pip, install, --index-url, "http://127.0.0.1:8765/simple", example]
    exit: 2
    err: "error: The request failed after 3 retries in 6.8s\n  cause: Failed to fetch: http://127.0.0.1:8765/simple/example/\n  cause: HTTP status server error (500 Internal Server Error) for url (http://127.0.0.1:8765/simple/example/)\n"
    answered: 500
    kind: failed
    need: server-answer
  - args: [publish]
    exit: 2
    err: "error: No files were found to publish\n"
    kind: failed
  - args: [cache, dir, example]
    exit: 2
    err: "error: unexpected argument 'example' found\n\nUsage: uv cache dir [OPTIONS]\n\nFor more information, try '--help'.\n"
    kind: rejected
    need: fewer-operands
  - args: [cache, clean]
    exit: 0
    err: "No cache was found at: /tmp/.anc-probe/home/.cache/uv\n"
    kind: empty
  - args: [pip, uninstall, example]
    exit: 0
    err: "warning: Skipping example since it is not installed\nwarning: No packages to remove\n"
    kind: empty
  - args: [pip]
    exit: 2
    err: "Handle Python packages as pip does\n\nUsage: uv pip [OPTIONS] <COMMAND>\n\nCommands:\n"
    kind: rejected
    need: known-command
