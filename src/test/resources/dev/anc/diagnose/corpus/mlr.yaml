tool: mlr
version: "6.6.0"
framework: none
runs:
  - args: [--version]
    exit: 0
    out: "mlr 6.6.0\n"
    kind: clean
  - args: [anc-no-such-thing]
    exit: 1
    err: "mlr: verb \"anc-no-such-thing\" not found. Please see \"mlr --help\" for a list.\n"
    kind: rejected
    need: known-command
  - args: [--icsv, --ojson, cat, example.csv]
    exit: 1
    err: "mlr: open example.csv: no such file or directory.\n"
    kind: failed
    need: file:example.csv
  - args: [--anc-no-such-option, cat]
    exit: 1
    err: "mlr: option \"--anc-no-such-option\" not recognized.\nPlease run \"mlr --help\" for its usage.\n"
    kind: rejected
    need: known-option:--anc-no-such-option
  - args: [sort]
    exit: 1
    err: "Usage: mlr sort {flags}\n"
    kind: rejected
  - args: [head, -n, example]
    exit: 1
    err: "mlr head: could not read flag \"example\" argument \"example\" as int.\n"
    kind: rejected
    need: value:integer
    unsolved: true
  - args: [--json, cat]
    exit: 0
    out: "[\n]\n"
    kind: empty
  - args: [cut, -f]
    exit: 1
    err: "mlr cut: option \"-f\" is missing its argument(s).\n"
    kind: rejected
    need: option-value:-f
  - args: [--icsv, --opprint, cat, a.csv]
    exit: 0
    out: "id status\n1  failed\n2  error\n"
    kind: clean
  - args: [--csv, cat, a.csv]
    exit: 1
    err: "mlr: mlr: the CSV header and data differ in length, 2 != 1, at a.csv row 2.\n.\n"
    kind: failed
  - args: [sort, --help]
    exit: 0
    out: "Usage: mlr sort {flags}\nOptions:\n"
    kind: usage
