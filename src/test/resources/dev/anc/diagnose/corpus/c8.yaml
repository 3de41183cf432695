tool: c8
version: "10.1.3"
framework: yargs
runs:
  - args: [--version]
    exit: 0
    out: "10.1.3\n"
    kind: clean
  - args: []
    exit: 1
    err: "c8 [opts] [script] [opts]\n\nCommands:\n  c8 check-coverage  check the thresholds\n\nNot enough non-option arguments: got 0, need at least 1\n"
    kind: rejected
    need: operand
  - args: [report]
    exit: 1
    err: "c8 report\n\nwrite a report\n\nReporting options\n\nError: ENOENT: no such file or directory, scandir '/tmp/.anc-probe/work/coverage/tmp'\n    at readdirSync (node:fs:1521:26)\n}\n"
    kind: crashed
    need: file:coverage/tmp
  - args: [anc-no-such-thing]
    exit: 1
    err: "node:events:502\n      throw er; // Unhandled 'error' event\n      ^\n\nError: spawn anc-no-such-thing ENOENT\n    at ChildProcess._handle.onexit (node:internal/child_process:285:19)\n\nNode.js v20.20.2\n"
    kind: crashed
    need: record
  - args: [node, -e, "1"]
    exit: 0
    out: "----------|---------|----------|---------|---------|-------------------\nFile    | % Stmts | % Branch | % Funcs | % Lines | Uncovered Line #s\n----------|---------|----------|---------|---------|-------------------\n"
    kind: empty
  - args: [-r, example, node, -e, "1"]
    exit: 1
    err: "Error: Cannot find module 'example'\nRequire stack:\n- /usr/lib/tool/istanbul-reports/index.js\n    at Module._resolveFilename (node:internal/modules/cjs/loader:1207:15)\n"
    kind: crashed
  - args: [-c, example.json, report]
    exit: 1
    err: "c8 report\n\nwrite a report\n\nReporting options\n\nENOENT: no such file or directory, open '/tmp/.anc-probe/work/example.json'\n"
    kind: failed
    need: file:example.json
  - args: [check-coverage]
    exit: 1
    err: "node:fs:1521\n  const result = binding.readdir(\n                         ^\n\nError: ENOENT: no such file or directory, scandir '/tmp/.anc-probe/work/coverage/tmp'\n    at readdirSync (node:fs:1521:26)\n\nNode.js v20.20.2\n"
    kind: crashed
    need: file:coverage/tmp
