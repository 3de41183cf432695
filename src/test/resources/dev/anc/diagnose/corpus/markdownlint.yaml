tool: markdownlint
version: "0.44.0"
framework: commander
runs:
  - args: [--version]
    exit: 0
    out: "0.44.0\n"
    kind: clean
  - args: []
    exit: 0
    out: "Usage: markdownlint [options] [files|directories|globs...]\n\nLints Markdown\n\nArguments:\n"
    kind: usage
  - args: [example.md]
    exit: 0
    out: "Usage: markdownlint [options] [files|directories|globs...]\n\nLints Markdown\n\nArguments:\n"
    kind: usage
  - args: [--anc-no-such-option]
    exit: 1
    err: "error: unknown option '--anc-no-such-option'\n"
    kind: rejected
    need: known-option:--anc-no-such-option
  - args: [-c]
    exit: 1
    err: "error: option '-c, --config <configFile>' argument missing\n"
    kind: rejected
    need: option-value:--config
  - args: [a.md]
    exit: 1
    err: "a.md:1 MD041/first-line-heading/first-line-h1 A file should open with a top heading [Context: \"hi\"]\n"
    kind: failed
  - args: [-c, example.json, a.md]
    exit: 1
    err: "Cannot read or parse the config file 'example.json': ENOENT: no such file or directory, open 'example.json'\na.md:1 MD041/first-line-heading/first-line-h1 A file should open with a top heading [Context: \"hi\"]\n"
    kind: failed
    need: file:example.json
  - args: [a.md]
    exit: 0
    kind: empty
