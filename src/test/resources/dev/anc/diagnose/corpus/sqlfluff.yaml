tool: sqlfluff
version: "4.5.0"
framework: click
runs:
  - args: [version]
    exit: 0
    out: "4.5.0\n"
    kind: clean
  - args: [lint, example.sql]
    exit: 2
    err: "User Error: The given path does not exist. Check that it is there: example.sql.\n"
    kind: failed
    need: file:example.sql
  - args: [lint, a.sql]
    exit: 2
    err: "User Error: No dialect was specified. You must configure one, or specify it using --dialect. Available dialects:\nansi, athena, bigquery\n"
    kind: failed
    need: option:--dialect
  - args: [lint, a.sql, -d, ansi]
    exit: 0
    out: "All done!\n"
    kind: clean
  - args: [lint, a.sql, -d, example]
    exit: 2
    out: "Error: Unknown dialect 'example'\n"
    kind: failed
    need: record
  - args: [lint, -f, example]
    exit: 2
    err: "Usage: sqlfluff lint [OPTIONS] [PATHS]...\nTry 'sqlfluff lint --help' for help.\n\nError: Invalid value for '-f' / '--format': 'example' is not one of 'human', 'json', 'yaml', 'sarif', 'github-annotation', 'github-annotation-native', 'gitlab', 'none'.\n"
    kind: rejected
    need: choice:human
  - args: [fix, a.sql, -d, ansi, --check]
    exit: 1
    out: "==== fixing violations ====\n1 fixable violation found\nAre you sure that you want to fix it? [Y/n] "
    err: "Traceback (most recent call last):\n  File \"/usr/lib/tool/sqlfluff\", line 8, in <module>\nOSError: [Errno 6] No such device or address: '/dev/tty'\n"
    kind: asked
    need: answer
  - args: [lint, --config, example.cfg, "."]
    exit: 2
    out: "Error loading the config: The extra path 'example.cfg' does not exist.\n"
    kind: failed
    need: file:example.cfg
  - args: [render]
    exit: 2
    err: "Usage: sqlfluff render [OPTIONS] PATH\nTry 'sqlfluff render --help' for help.\n\nError: Missing argument 'PATH'.\n"
    kind: rejected
    need: operand
  - args: [lint, ".", -d, ansi]
    exit: 0
    out: "All done!\n"
    kind: clean
