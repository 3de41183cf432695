tool: bat
version: "0.22.1"
framework: clap
runs:
  - args: [--version]
    exit: 0
    out: "bat 0.22.1\n"
    kind: clean
  - args: [example.json]
    exit: 1
    err: "[bat error]: 'example.json': No such file or directory (os error 2)\n"
    kind: failed
    need: file:example.json
  - args: [--anc-no-such-option]
    exit: 2
    err: "error: Found argument '--anc-no-such-option' which wasn't expected, or isn't valid in this context\n\n\tIf you tried to supply `--anc-no-such-option` as a value rather than a flag, use `-- --anc-no-such-option`\n\nUSAGE:\n    bat [OPTIONS] [FILE]...\n    bat <SUBCOMMAND>\n\nFor more information try --help\n"
    kind: rejected
    need: known-option:--anc-no-such-option
  - args: [--color, example]
    exit: 2
    err: "error: \"example\" isn't a valid value for '--color <when>'\n\t[possible values: auto, never, always]\n\nFor more information try --help\n"
    kind: rejected
    need: choice:auto
  - args: [--tabs, example]
    exit: 2
    err: "error: Invalid value \"example\" for '--tabs <T>': must be a number\n\nFor more information try --help\n"
    kind: rejected
    need: value:integer
  - args: [-l]
    exit: 2
    err: "error: The argument '--language <language>' requires a value but none was supplied\n\nFor more information try --help\n"
    kind: rejected
    need: option-value:--language
  - args: [a.txt]
    exit: 0
    out: "Build failed twice last week.\n"
    kind: clean
  - args: [cache]
    exit: 2
    err: "error: The following required arguments were not provided:\n    <--build|--clear>\n\nUSAGE:\n    bat cache [OPTIONS] <--build|--clear>\n\nFor more information try --help\n"
    kind: rejected
    need: option:--build
  - args: [--config-file]
    exit: 0
    out: "/tmp/.anc-probe/home/.config/bat/config\n"
    kind: clean
  - args: [example]
    exit: 1
    err: "[bat error]: 'example' is a directory.\n"
    kind: failed
    need: value:file
  - args: [cache, --clear]
    exit: 0
    out: "Clearing the theme set cache ... skipped (absent)\nClearing the syntax set cache ... skipped (absent)\nClearing the metadata file ... skipped (absent)\n"
    kind: clean
