tool: fd
version: "8.6.0"
framework: clap
runs:
  - args: [--version]
    exit: 0
    out: "fdfind 8.6.0\n"
    kind: clean
  - args: [example]
    exit: 0
    kind: empty
  - args: [--anc-no-such-option]
    exit: 2
    err: "error: Found argument '--anc-no-such-option' which wasn't expected, or isn't valid in this context\n\n  If you tried to supply '--anc-no-such-option' as a value rather than a flag, use '-- --anc-no-such-option'\n\nUsage: fd [OPTIONS] [pattern] [path]...\n\nFor more information try '--help'\n"
    kind: rejected
    need: known-option:--anc-no-such-option
  - args: [-t, example]
    exit: 2
    err: "error: 'example' isn't a valid value for '--type <filetype>'\n  [possible values: file, directory, symlink, executable, empty, socket, pipe]\n\nFor more information try '--help'\n"
    kind: rejected
    need: choice:file
  - args: [-d, example]
    exit: 2
    err: "error: Invalid value 'example' for '--max-depth <depth>': invalid digit found in string\n\nFor more information try '--help'\n"
    kind: rejected
    need: value:integer
  - args: [-d]
    exit: 2
    err: "error: The argument '--max-depth <depth>' requires a value but none was supplied\n\nFor more information try '--help'\n"
    kind: rejected
    need: option-value:--max-depth
  - args: [example, example]
    exit: 1
    err: "[fd error]: The search path 'example' is not a directory.\n[fd error]: No valid search path was given.\n"
    kind: failed
    need: value:folder
  - args: ["."]
    exit: 0
    out: "error.log\nfailed.txt\n"
    kind: clean
  - args: [a, -x, anc-no-such-thing]
    exit: 1
    err: "[fd error]: Command not found: anc-no-such-thing\n"
    kind: failed
    need: record
  - args: [--changed-within, example]
    exit: 1
    err: "[fd error]: 'example' is not a valid date or time span. See 'fd --help'.\n"
    kind: failed
    need: value:date
  - args: [--help]
    exit: 0
    out: "Finds entries in the file system\n\nUsage: fd [OPTIONS] [pattern] [path]...\n\nArguments:\n"
    kind: usage
