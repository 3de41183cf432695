tool: svgo
version: "3.3.5"
framework: commander
runs:
  - args: [--version]
    exit: 0
    out: "3.3.5\n"
    kind: clean
  - args: [example.svg]
    exit: 1
    err: "Error: Error: no such file or directory 'example.svg'.\n    at checkOptimizeFileError (/usr/lib/tool/svgo/lib/svgo/coa.js:492:7)\n"
    kind: crashed
    need: file:example.svg
  - args: [--anc-no-such-option]
    exit: 1
    err: "error: unknown option '--anc-no-such-option'\n"
    kind: rejected
    need: known-option:--anc-no-such-option
  - args: [-p, example, a.svg]
    exit: 1
    err: "error: option '-p, --precision' argument must be an integer\n"
    kind: rejected
    need: value:integer
  - args: [-o]
    exit: 1
    err: "error: option '-o, --output <OUTPUT...>' argument missing\n"
    kind: rejected
    need: option-value:--output
  - args: [-s, example]
    exit: 1
    err: "SvgoParserError: <input>:1:1: Text before the first tag.\n\n> 1 | example\n    | ^\n"
    kind: failed
  - args: [-s, "<svg><g/></svg>"]
    exit: 0
    out: "<svg/>"
    kind: clean
  - args: [-f, example]
    exit: 1
    out: "Processing directory 'example':\n"
    err: "Error: ENOENT: no such file or directory, scandir 'example'\n    at async Object.readdir (node:internal/fs/promises:950:18)\n"
    kind: crashed
    need: file:example
  - args: [--config, example.js, a.svg]
    exit: 1
    err: "Error [ERR_MODULE_NOT_FOUND]: Cannot find module '/tmp/.anc-probe/work/example.js' imported from /usr/lib/tool/svgo/lib/svgo-node.js\n    at finalizeResolution (node:internal/modules/esm/resolve:283:11)\n"
    kind: crashed
    need: file:example.js
  - args: [--datauri, example, a.svg]
    exit: 1
    err: "error: option '--datauri' must have one of these values: 'base64', 'enc' or 'unenc'\n"
    kind: rejected
    need: choice:base64
