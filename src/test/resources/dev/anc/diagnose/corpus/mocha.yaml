tool: mocha
version: "10.8.2"
framework: yargs
runs:
  - args: [--version]
    exit: 0
    out: "10.8.2\n"
    kind: clean
  - args: []
    exit: 1
    err: "Error: No test files were found: \"test\"\n"
    kind: failed
    need: file:test
    unsolved: true
  - args: [init]
    exit: 1
    err: "mocha init <path>\n\nset up Mocha for a browser at <path>\n\nPositional Arguments\n\n✖ ERROR: Not enough non-option arguments: got 0, need at least 1\n"
    kind: rejected
    need: operand
  - args: [--reporter]
    exit: 1
    err: "Error: Not enough arguments following: reporter\n"
    kind: rejected
    need: option-value:--reporter
  - args: [-R, example]
    exit: 1
    err: "✖ ERROR: TypeError: Could not load the reporter \"example\":\n\n Error: Cannot find module '/tmp/.anc-probe/work/example'\nRequire stack:\n    at Module._resolveFilename (node:internal/modules/cjs/loader:1207:15)\n}\n"
    kind: crashed
  - args: [example.js]
    exit: 1
    err: "Error: No test files were found: \"example.js\"\n"
    kind: failed
    need: file:example.js
  - args: [a.js]
    exit: 0
    out: "  ✔ reports an error when not found\n\n  1 passing (11ms)\n"
    kind: clean
  - args: [a.js]
    exit: 1
    out: "  1) a\n\n  0 passing (16ms)\n  1 failing\n\n  1) a:\n     Error: b\n      at Context.<anonymous> (a.js:1:19)\n"
    kind: failed
    unsolved: true
  - args: [init, example]
    exit: 0
    kind: empty
  - args: [--config, example.json]
    exit: 1
    err: "/usr/lib/tool/mocha/lib/cli/config.js:80\n    throw createUnparsableFileError(\n    ^\n\nError: Unable to read/parse example.json: Error: ENOENT: no such file or directory, open 'example.json'\n    at createUnparsableFileError (/usr/lib/tool/mocha/lib/errors.js:514:13)\n\nNode.js v20.20.2\n"
    kind: crashed
    need: file:example.json
  - args: [--invert]
    exit: 1
    err: "mocha inspect [spec..]\n\nRun tests\n\nRules & Behavior\n\n✖ ERROR: \"--invert\" needs one of \"--fgrep <str>\" or \"--grep <regexp>\"\n"
    kind: rejected
    need: option:--fgrep
  - args: [-r, example]
    exit: 1
    err: "✖ ERROR: Error: Cannot find module 'example'\nRequire stack:\n- /usr/lib/tool/mocha/lib/nodejs/esm-utils.js\n    at Module._resolveFilename (node:internal/modules/cjs/loader:1207:15)\n}\n"
    kind: crashed
  - args: [--watch, a.js]
    ending: hung
    out: "  ✔ a\n\n  1 passing (1ms)\n"
    err: "ℹ [mocha] waiting for changes...\n"
    kind: stopped
