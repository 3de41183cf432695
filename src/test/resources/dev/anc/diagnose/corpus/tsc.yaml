tool: tsc
version: "5.9.3"
framework: none
runs:
  - args: [--version]
    exit: 0
    out: "Version 5.9.3\n"
    kind: clean
  - args: []
    exit: 1
    out: "Version 5.9.3\ntsc: The TypeScript Compiler - Version 5.9.3\nCOMMON COMMANDS\n  tsc\n"
    kind: rejected
    unsolved: true
  - args: [--anc-no-such-option]
    exit: 1
    out: "error TS5023: Unknown compiler option '--anc-no-such-option'.\n"
    kind: rejected
    need: known-option:--anc-no-such-option
  - args: [example.ts]
    exit: 2
    out: "error TS6053: File 'example.ts' not found.\n"
    kind: failed
    need: file:example.ts
  - args: [--init]
    exit: 0
    out: "Created tsconfig.json\n"
    kind: clean
  - args: [--init]
    exit: 0
    out: "error TS5054: A 'tsconfig.json' file is already present at: '/tmp/.anc-probe/work/tsconfig.json'.\n"
    kind: failed
    need: new-name
  - args: [--target, example]
    exit: 1
    out: "error TS6046: The argument of option '--target' must be: 'es5', 'es6', 'es2015', 'es2016', 'es2017', 'es2018', 'es2019', 'es2020', 'es2021', 'es2022', 'es2023', 'es2024', 'esnext'.\n"
    kind: rejected
    need: choice:es5
  - args: [-p, example]
    exit: 1
    out: "error TS5058: The given path does not exist: 'example'.\n"
    kind: failed
    need: file:example
  - args: [--outDir]
    exit: 1
    out: "error TS6044: The option 'outDir' expects an argument.\n"
    kind: rejected
    need: option-value:--outDir
  - args: [--watch, a.ts, --noLib]
    ending: hung
    out: "4:25:35 AM - Starting to compile in watch mode...\n\nerror TS2318: Cannot find the global type 'Array'.\n\n4:25:35 AM - Found 8 errors. Watching for changes.\n"
    kind: stopped
