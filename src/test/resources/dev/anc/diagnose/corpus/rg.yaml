tool: rg
version: "13.0.0"
framework: clap
runs:
  - args: [--version]
    exit: 0
    out: "ripgrep 13.0.0\n-SIMD -AVX (compiled)\n+SIMD +AVX (runtime)\n"
    kind: clean
  - args: []
    exit: 2
    err: "error: The following required arguments were not provided:\n    <PATTERN>\n\nUSAGE:\n\nFor more information try --help\n"
    kind: rejected
    need: operand
  - args: [example, example.json]
    exit: 2
    err: "example.json: No such file or directory (os error 2)\n"
    kind: failed
    need: file:example.json
  - args: [--anc-no-such-option]
    exit: 2
    err: "error: Found argument '--anc-no-such-option' which wasn't expected, or isn't valid in this context\n\nUSAGE:\n\n    rg [OPTIONS] PATTERN [PATH ...]\n\nFor more information try --help\n"
    kind: rejected
    need: known-option:--anc-no-such-option
  - args: [-m, example, a]
    exit: 2
    err: "error: Invalid value for '--max-count <NUM>': invalid digit found in string\n"
    kind: rejected
    need: value:integer
  - args: [--color, example, a]
    exit: 2
    err: "error: 'example' isn't a valid value for '--color <WHEN>'\n\t[possible values: always, ansi, auto, never]\n\nUSAGE:\n\nFor more information try --help\n"
    kind: rejected
    need: choice:always
  - args: [-e]
    exit: 2
    err: "error: The argument '--regexp <PATTERN>...' requires a value but none was supplied\n\nUSAGE:\n\n    rg [OPTIONS] PATTERN [PATH ...]\n\nFor more information try --help\n"
    kind: rejected
    need: option-value:--regexp
  - args: [-n, error, a.log]
    exit: 0
    out: "1:error: connection refused\n"
    kind: clean
  - args: [example, a.log]
    exit: 1
    kind: failed
  - args: [-t, example, a]
    exit: 2
    err: "unrecognized type of file: example\n"
    kind: failed
  - args: ["("]
    exit: 2
    err: "regex parse error:\n    (\n    ^\nerror: group is not closed\n"
    kind: failed
  - args: [--files, --sort]
    exit: 2
    err: "error: The argument '--sort <SORTBY>' requires a value but none was supplied\n\nUSAGE:\n\n    rg [OPTIONS] PATTERN [PATH ...]\n\nFor more information try --help\n"
    kind: rejected
    need: option-value:--sort
