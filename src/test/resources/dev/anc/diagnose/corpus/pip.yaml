tool: pip
version: "26.3.1"
framework: none
runs:
  - args: [--version]
    exit: 0
    out: "pip 26.3.1 from /usr/lib/tool/pip (python 3.11)\n"
    kind: clean
  - args: [install]
    exit: 1
    err: "ERROR: You must name at least one thing to install (see \"pip help install\")\n"
    kind: failed
    need: operand
  - args: [anc-no-such-thing]
    exit: 1
    err: "ERROR: unknown command \"anc-no-such-thing\"\n"
    kind: rejected
    need: known-command
  - args: [show, example]
    exit: 1
    err: "WARNING: Package(s) not found: example\n"
    kind: failed
    need: record
  - args: [uninstall, example]
    exit: 0
    err: "WARNING: Skipping example since it is not installed.\n"
    kind: empty
  - args: [install, -r, example.txt]
    exit: 1
    err: "ERROR: Could not open the requirements file: [Errno 2] No such file or directory: 'example.txt'\n"
    kind: failed
    need: file:example.txt
  - args: [download, --retries, "0", -i, "https://api.example.test/simple", example]
    exit: 1
    out: "Looking in the indexes: https://api.example.test/simple\n"
    err: "ERROR: Could not find a version that meets the requirement example (from versions: none)\nERROR: No fitting distribution was found for example\n"
    network: true
    kind: failed
    need: network
    unsolved: true
  - args: [download, --retries, "0", -i, "http://127.0.0.1:8765/simple", example]
    exit: 1
    out: "Looking in the indexes: http://127.0.0.1:8765/simple\n"
    err: "ERROR: Could not find a version that meets the requirement example (from versions: none)\nERROR: No fitting distribution was found for example\n"
    answered: 500
    kind: failed
    need: server-answer
  - args: [config, get, example]
    exit: 1
    err: "ERROR: The key has no section before a dot. Perhaps you meant 'global.example'?\n"
    kind: failed
  - args: [list, --format, example]
    exit: 2
    err: "Usage:\n  pip list [options]\n\noption --format: invalid choice: 'example' (choose from 'columns', 'freeze', 'json')\n"
    kind: rejected
    need: choice:columns
  - args: [cache, list]
    exit: 0
    out: "No wheels are cached.\n"
    kind: empty
  - args: [config, edit]
    exit: 1
    err: "ERROR: Could not determine which editor to use.\n"
    kind: failed
  - args: [download, --timeout, example, a]
    exit: 2
    err: "Usage:\n  pip download [options] <requirement specifier> [package-index-options] ...\n  pip download [options] -r <requirements file> [package-index-options] ...\n\noption --timeout: invalid floating-point value: 'example'\n"
    kind: rejected
    need: value:integer
