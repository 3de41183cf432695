tool: jq
version: "1.6"
framework: none
runs:
  - args: [--version]
    exit: 0
    out: "jq-1.6\n"
    kind: clean
  - args: ["."]
    exit: 0
    kind: empty
  - args: [".", example.json]
    exit: 2
    err: "jq: error: Could not open the file example.json: No such file or directory\n"
    kind: failed
    need: file:example.json
  - args: [--anc-no-such-option]
    exit: 2
    err: "jq: Unknown option --anc-no-such-option\nUse jq --help for help with the options.\n"
    kind: rejected
    need: known-option:--anc-no-such-option
  - args: [--arg, example]
    exit: 2
    err: "jq: --arg takes two values (such as --arg varname value)\nUse jq --help for help with the options.\n"
    kind: rejected
    need: option-value:--arg
  - args: [example]
    exit: 3
    err: "jq: error: example/0 is undefined at <top-level>, line 1:\nexample\njq: 1 compile error\n"
    kind: failed
  - args: [".", a.json]
    exit: 0
    out: "{\n  \"error\": \"not found\",\n  \"failed\": 2\n}\n"
    kind: clean
  - args: [".", a.json]
    exit: 4
    err: "parse error: Invalid number literal at line 2, column 0\n"
    kind: failed
    need: value:json
    unsolved: true
  - args: [-n, "[]"]
    exit: 0
    out: "[]\n"
    kind: empty
  - args: [-n, "null"]
    exit: 0
    out: "null\n"
    kind: empty
  - args: [--indent, example, -n, "1"]
    exit: 0
    out: "1\n"
    kind: clean
  - args: [".a", a.json]
    exit: 5
    err: "jq: error (at a.json:1): Cannot index a number with the string \"a\"\n"
    kind: failed
