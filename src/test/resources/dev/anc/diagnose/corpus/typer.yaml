tool: typer
version: "0.29.5"
framework: typer
runs:
  - args: [--version]
    exit: 0
    out: "Typer version: 0.29.5\n"
    kind: clean
  - args: []
    exit: 2
    out: " Usage: typer [OPTIONS] [PATH_OR_MODULE] COMMAND [ARGS]...\n\n Runs scripts.\n\n╭─ Commands ──────╮\n│ utils  More commands. │\n╰──────╯\n"
    kind: rejected
    need: known-command
  - args: [example.py, run]
    exit: 1
    err: "╭────── Traceback (most recent call last) ──────╮\n│ /usr/lib/tool/typer:8 in <module> │\n╰──────╯\nModuleNotFoundError: No module named 'example'\n"
    kind: crashed
  - args: [utils, docs]
    exit: 1
    err: "Could not import this as a module: utils\n"
    kind: failed
  - args: [--anc-no-such-option]
    exit: 2
    err: "Usage: typer [OPTIONS] [PATH_OR_MODULE] COMMAND [ARGS]...\nTry 'typer --help' for help.\n╭─ Error ──────╮\n│ No such option: --anc-no-such-option │\n╰──────╯\n"
    kind: rejected
    need: known-option:--anc-no-such-option
  - args: [a.py, run]
    exit: 2
    err: "Usage: typer [PATH_OR_MODULE] run [OPTIONS] {name}\nTry 'typer [PATH_OR_MODULE] run --help' for help.\n╭─ Error ──────╮\n│ Missing argument 'name'. │\n╰──────╯\n"
    kind: rejected
    need: operand
  - args: [a.py, run, example, --n, example]
    exit: 2
    err: "Usage: typer [PATH_OR_MODULE] run [OPTIONS] {name}\nTry 'typer [PATH_OR_MODULE] run --help' for help.\n╭─ Error ──────╮\n│ Invalid value for '--n': Input should be a valid integer, unable to parse │\n│ string as an integer │\n╰──────╯\n"
    kind: rejected
    need: value:integer
  - args: [a.py, run, example]
    exit: 0
    out: "example\n"
    kind: clean
  - args: [a.py, run, example.json]
    exit: 1
    err: "╭────── Traceback (most recent call last) ──────╮\n│ /tmp/.anc-probe/work/a.py:2 in main │\n╰──────╯\nFileNotFoundError: [Errno 2] No such file or directory: 'example.json'\n"
    kind: crashed
    need: file:example.json
  - args: [--app]
    exit: 2
    err: "╭─ Error ──────╮\n│ Option '--app' requires an argument. │\n╰──────╯\n"
    kind: rejected
    need: option-value:--app
