tool: xsv
version: "0.13.0"
framework: none
runs:
  - args: [--version]
    exit: 0
    out: "0.13.0\n"
    kind: clean
  - args: []
    exit: 0
    err: "xsv is a set of CSV utilities.\nPlease choose one of these commands:\n    cat    Join rows or columns\n    count    Count records\n"
    kind: usage
    unsolved: true
  - args: [anc-no-such-thing]
    exit: 1
    err: "Could not match 'anc-no-such-thing' with any of the allowed variants: [\"Cat\", \"Count\", \"FixLengths\"]\n"
    kind: rejected
    need: known-command
    unsolved: true
  - args: [count, example.csv]
    exit: 1
    err: "failed to open example.csv: No such file or directory (os error 2)\n"
    kind: failed
    need: file:example.csv
  - args: [count]
    exit: 0
    out: "0\n"
    kind: clean
  - args: [select]
    exit: 1
    err: "Invalid arguments.\n\nUsage:\n    xsv select [options] [--] <selection> [<input>]\n    xsv select --help\n"
    kind: rejected
    need: operand
  - args: [count, --anc-no-such-option]
    exit: 1
    err: "Unknown flag: '--anc-no-such-option'\n\nUsage:\n    xsv count [options] [<input>]\n"
    kind: rejected
    need: known-option:--anc-no-such-option
  - args: [sample, example]
    exit: 1
    err: "Could not deserialize 'example' to u64 for '<sample-size>'.\n"
    kind: rejected
    need: value:integer
    unsolved: true
  - args: [table, a.csv]
    exit: 0
    out: "error    count\nnot found  2\n"
    kind: clean
  - args: [select, example, a.csv]
    exit: 1
    err: "Selector name 'example' does not exist among the headers of the CSV data.\n"
    kind: failed
    need: record
  - args: [slice, -s]
    exit: 1
    err: "Expected argument for flag '--start' but reached end of arguments.\n\nUsage:\n    xsv slice [options] [<input>]\n"
    kind: rejected
    need: option-value:--start
