tool: hyperfine
version: "1.15.0"
framework: clap
runs:
  - args: [--version]
    exit: 0
    out: "hyperfine 1.15.0\n"
    kind: clean
  - args: []
    exit: 2
    err: "error: The following required arguments were not provided:\n    <command>...\n\nUSAGE:\n    hyperfine [OPTIONS] <command>...\n\nFor more information try --help\n"
    kind: rejected
    need: operand
  - args: [--anc-no-such-option]
    exit: 2
    err: "error: Found argument '--anc-no-such-option' which wasn't expected, or isn't valid in this context\n\n\tIf you tried to supply `--anc-no-such-option` as a value rather than a flag, use `-- --anc-no-such-option`\n\nUSAGE:\n    hyperfine [OPTIONS] <command>...\n\nFor more information try --help\n"
    kind: rejected
    need: known-option:--anc-no-such-option
  - args: [-r, example, "true"]
    exit: 1
    err: "Error: Could not read the integer argument of '--runs': invalid digit found in string\n"
    kind: failed
    need: value:integer
  - args: [-r, "2", "true"]
    exit: 0
    out: "Benchmark 1: true\n  Time (mean ± σ):    0.9 ms ±   1.2 ms    [User: 0.1 ms, System: 0.0 ms]\n  Range (min … max):    0.0 ms …   1.7 ms    2 runs\n"
    err: "  Warning: The command took under 5 ms. The results may be inaccurate, since the shell's start can not be measured so finely.\n"
    kind: clean
  - args: [-r, "2", anc-no-such-thing]
    exit: 1
    out: "Benchmark 1: anc-no-such-thing\n"
    err: "Error: The command ended with a non-zero exit code: 127. Use the '-i'/'--ignore-failure' option to ignore that.\n"
    kind: failed
  - args: [-N, -r, "2", anc-no-such-thing]
    exit: 1
    out: "Benchmark 1: anc-no-such-thing\n"
    err: "Error: Failed to run the command 'anc-no-such-thing': No such file or directory (os error 2)\n"
    kind: failed
    need: record
  - args: [--style, example, "true"]
    exit: 2
    err: "error: \"example\" isn't a valid value for '--style <TYPE>'\n\t[possible values: auto, basic, full, nocolor, color, none]\n\nFor more information try --help\n"
    kind: rejected
    need: choice:auto
  - args: [-r]
    exit: 2
    err: "error: The argument '--runs <NUM>' requires a value but none was supplied\n\nFor more information try --help\n"
    kind: rejected
    need: option-value:--runs
  - args: [-r, "2", --export-json, example/a.json, "true"]
    exit: 1
    err: "Error: Could not create the export file 'example/a.json': No such file or directory (os error 2)\n"
    kind: failed
    need: file:example/a.json
