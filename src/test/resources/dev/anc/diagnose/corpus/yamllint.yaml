tool: yamllint
version: "1.29.0"
framework: argparse
runs:
  - args: [--version]
    exit: 0
    out: "yamllint 1.29.0\n"
    kind: clean
  - args: []
    exit: 2
    err: "usage: yamllint [-h] [-] [-c CONFIG_FILE | -d CONFIG_DATA] [--list-files]\n                [-f {parsable,standard,colored,github,auto}] [-s]\n                [--no-warnings] [-v]\n                [FILE_OR_DIR ...]\nyamllint: error: one of the arguments FILE_OR_DIR - is required\n"
    kind: rejected
    need: operand
  - args: [example.yaml]
    exit: 255
    err: "[Errno 2] No such file or directory: 'example.yaml'\n"
    kind: failed
    need: file:example.yaml
  - args: [-f, example, "."]
    exit: 2
    err: "usage: yamllint [-h] [-] [-c CONFIG_FILE | -d CONFIG_DATA] [--list-files]\n                [-f {parsable,standard,colored,github,auto}] [-s]\n                [--no-warnings] [-v]\n                [FILE_OR_DIR ...]\nyamllint: error: argument -f/--format: invalid choice: 'example' (choose from 'parsable', 'standard', 'colored', 'github', 'auto')\n"
    kind: rejected
    need: choice:parsable
  - args: [".", --anc-no-such-option]
    exit: 2
    err: "usage: yamllint [-h] [-] [-c CONFIG_FILE | -d CONFIG_DATA] [--list-files]\n                [-f {parsable,standard,colored,github,auto}] [-s]\n                [--no-warnings] [-v]\n                [FILE_OR_DIR ...]\nyamllint: error: unrecognized arguments: --anc-no-such-option\n"
    kind: rejected
    need: known-option:--anc-no-such-option
  - args: [-c]
    exit: 2
    err: "usage: yamllint [-h] [-] [-c CONFIG_FILE | -d CONFIG_DATA] [--list-files]\n                [-f {parsable,standard,colored,github,auto}] [-s]\n                [--no-warnings] [-v]\n                [FILE_OR_DIR ...]\nyamllint: error: argument -c/--config-file: expected one argument\n"
    kind: rejected
    need: option-value:--config-file
  - args: [a.yaml]
    exit: 0
    out: "a.yaml\n  1:1    warning  missing the document's start \"---\"  (document-start)\n"
    kind: clean
  - args: [a.yaml]
    exit: 1
    out: "a.yaml\n  1:1    warning  missing the document's start \"---\"  (document-start)\n  2:1    error    syntax error: expected the node content, but found '<stream end>' (syntax)\n"
    kind: failed
  - args: [-c, example.yaml, "."]
    exit: 1
    err: "Traceback (most recent call last):\n  File \"/usr/bin/yamllint\", line 33, in <module>\nFileNotFoundError: [Errno 2] No such file or directory: 'example.yaml'\n"
    kind: crashed
    need: file:example.yaml
  - args: ["-"]
    exit: 0
    kind: empty
  - args: [-d, example, "."]
    exit: 1
    err: "Traceback (most recent call last):\n  File \"/usr/bin/yamllint\", line 33, in <module>\nFileNotFoundError: [Errno 2] No such file or directory: 'example'\n"
    kind: crashed
    need: file:example
