tool: sqlite-utils
version: "4.4"
framework: click
runs:
  - args: [--version]
    exit: 0
    out: "sqlite-utils, version 4.4\n"
    kind: clean
  - args: [anc-no-such-thing]
    exit: 2
    err: "Usage: sqlite-utils query [OPTIONS] PATH SQL\nTry 'sqlite-utils query --help' for help.\n\nError: Missing argument 'SQL'.\n"
    kind: rejected
    need: operand
  - args: [tables]
    exit: 2
    err: "Usage: sqlite-utils tables [OPTIONS] PATH\nTry 'sqlite-utils tables --help' for help.\n\nError: Missing argument 'PATH'.\n"
    kind: rejected
    need: operand
  - args: [tables, example.db]
    exit: 2
    err: "Usage: sqlite-utils tables [OPTIONS] PATH\nTry 'sqlite-utils tables --help' for help.\n\nError: Invalid value for 'PATH': File 'example.db' does not exist.\n"
    kind: rejected
    need: file:example.db
  - args: [tables, --anc-no-such-option]
    exit: 2
    err: "Usage: sqlite-utils tables [OPTIONS] PATH\nTry 'sqlite-utils tables --help' for help.\n\nError: No such option '--anc-no-such-option'.\n"
    kind: rejected
    need: known-option:--anc-no-such-option
  - args: [tables, a.db]
    exit: 0
    out: "[]\n"
    kind: empty
  - args: [rows, a.db, example]
    exit: 1
    err: "Error: no such table: example\n"
    kind: failed
    need: record
  - args: [insert, a.db, example, example.json]
    exit: 2
    err: "Usage: sqlite-utils insert [OPTIONS] PATH TABLE [FILE]\nTry 'sqlite-utils insert --help' for help.\n\nError: Invalid value for '[FILE]': 'example.json': No such file or directory\n"
    kind: rejected
    need: file:example.json
  - args: [insert, a.db, example, "-"]
    exit: 1
    err: "Error: Invalid JSON - use --csv or --tsv for such files\n\nJSON error: Expecting value: line 1 column 1 (char 0)\n"
    kind: failed
    need: input
    unsolved: true
  - args: [rows, a.db, a, --limit, example]
    exit: 2
    err: "Usage: sqlite-utils rows [OPTIONS] PATH DBTABLE\nTry 'sqlite-utils rows --help' for help.\n\nError: Invalid value for '--limit': 'example' is not a valid integer.\n"
    kind: rejected
    need: value:integer
  - args: [create-table, a.db, a, id, integer]
    exit: 0
    kind: empty
  - args: [create-table, a.db, a, id, integer]
    exit: 1
    err: "Error: Table \"a\" already exists. Use --replace to replace it.\n"
    kind: failed
    need: new-name
  - args: [tables, a.db, example]
    exit: 2
    err: "Usage: sqlite-utils tables [OPTIONS] PATH\nTry 'sqlite-utils tables --help' for help.\n\nError: Got unexpected extra argument (example)\n"
    kind: rejected
    need: fewer-operands
  - args: [memory, "select \"failed\" as error"]
    exit: 0
    out: "[{\"error\": \"failed\"}]\n"
    kind: clean
  - args: [add-column, a.db, a, b, example]
    exit: 2
    err: "Usage: sqlite-utils add-column [OPTIONS] PATH TABLE COL_NAME [integer|int|floa\n                               t|real|text|str|blob|bytes|any]\nTry 'sqlite-utils add-column --help' for help.\n\nError: Invalid value for '[integer|int|float|real|text|str|blob|bytes|any]': 'example' is not one of 'integer', 'int', 'float', 'real', 'text', 'str', 'blob', 'bytes', 'any'.\n"
    kind: rejected
    need: choice:integer
  - args: [drop-table, a.db, example]
    exit: 1
    err: "Error: Table \"example\" does not exist\n"
    kind: failed
    need: record
  - args: [enable-fts, a.db, a, b]
    exit: 1
    err: "Error: no such table: a\n"
    kind: failed
    need: record
  - args: [tables, --fmt]
    exit: 2
    err: "Error: Option '--fmt' requires an argument.\n"
    kind: rejected
    need: option-value:--fmt
