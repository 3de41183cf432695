tool: eslint
version: "9.39.5"
framework: none
runs:
  - args: [--version]
    exit: 0
    out: "v9.39.5\n"
    kind: clean
  - args: [a.js]
    exit: 2
    err: "Oh! Something has gone wrong! :(\n\nESLint: 9.39.5\n\nESLint could not find an eslint.config.(js|mjs|cjs) file.\n"
    kind: failed
    need: file:eslint.config.js
  - args: [--anc-no-such-option]
    exit: 2
    err: "Invalid option '--anc-no-such-option' - perhaps you meant '--parser-options'?\n"
    kind: rejected
    need: known-option:--anc-no-such-option
  - args: [example.js]
    exit: 2
    err: "Oh! Something has gone wrong! :(\n\nESLint: 9.39.5\n\nNo files that match the pattern \"example.js\" were found.\nPlease check the pattern for typos.\n"
    kind: failed
    need: file:example.js
  - args: [--max-warnings, example]
    exit: 2
    err: "Invalid value for option 'max-warnings' - expected type Int, received value: example.\n"
    kind: rejected
    need: value:integer
  - args: [a.js]
    exit: 0
    out: "/tmp/.anc-probe/work/a.js\n  1:5  warning  'a' is never used  no-unused-vars\n\n✖ 1 problem (0 errors, 1 warning)\n"
    kind: clean
  - args: [-c, example.js, a.js]
    exit: 2
    err: "Oh! Something has gone wrong! :(\n\nESLint: 9.39.5\n\nNo files that match the pattern \"a.js\" were found.\nPlease check the pattern for typos.\n"
    kind: failed
    need: file:a.js
  - args: [--cache-strategy, example]
    exit: 2
    err: "Option cache-strategy: 'example' not one of metadata or content.\n"
    kind: rejected
    need: choice:metadata
  - args: [-c]
    exit: 2
    err: "Value for 'config' of type 'path::String' required.\n"
    kind: rejected
    need: option-value:--config
    unsolved: true
