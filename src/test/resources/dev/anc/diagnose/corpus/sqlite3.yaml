tool: sqlite3
version: "3.40.1"
framework: none
runs:
  - args: [--version]
    exit: 0
    out: "3.40.1 2022-12-28 14:03:47 df5c253c0b3dd24916e4ec7cf77d3db5294cc9fd45ae7b9c5e82ad8197f3alt1\n"
    kind: clean
  - args: [--anc-no-such-option]
    exit: 1
    err: "sqlite3: Error: unknown option: -anc-no-such-option\nUse -help for the options.\n"
    kind: rejected
    need: known-option:--anc-no-such-option
  - args: [a.db, example]
    exit: 1
    err: "Error: while preparing, near \"example\": syntax error\n  example\n  ^--- error here\n"
    kind: failed
  - args: [a.db, "select * from example"]
    exit: 1
    err: "Error: while preparing, no such table: example\n"
    kind: failed
    need: record
  - args: [a.db, ".tables"]
    exit: 0
    kind: empty
  - args: [a.db, "select 1"]
    exit: 0
    out: "1\n"
    kind: clean
  - args: [a.db, "create table a(b); create table a(b)"]
    exit: 1
    err: "Error: while preparing, table a already exists\n  create table a(b)\n               ^--- error here\n"
    kind: failed
    need: new-name
  - args: [a.db, ".read example.sql"]
    exit: 1
    err: "Error: cannot open \"example.sql\"\n"
    kind: failed
    need: file:example.sql
    unsolved: true
  - args: [-separator]
    exit: 1
    err: "sqlite3: Error: missing argument for -separator\n"
    kind: rejected
    need: option-value:-separator
  - args: ["/usr/a.db", "create table a(b)"]
    exit: 1
    err: "Error: unable to open the database \"/usr/a.db\": unable to open database file\n"
    kind: blocked
    need: machine
    unsolved: true
  - args: [-init, example.sql, a.db, "select 1"]
    exit: 0
    out: "1\n"
    err: "cannot open: \"example.sql\"\n"
    kind: failed
    need: file:example.sql
    unsolved: true
  - args: [a.db, ".import example.csv a"]
    exit: 1
    err: "Error: cannot open \"example.csv\"\n"
    kind: failed
    need: file:example.csv
