tool: tar
version: "1.34"
framework: none
runs:
  - args: [--version]
    exit: 0
    out: "tar (GNU tar) 1.34\n"
    kind: clean
  - args: []
    exit: 2
    err: "tar: You must give one of the '-Acdtrux', '--delete' or '--test-label' options\nTry 'tar --help' or 'tar --usage' for more information.\n"
    kind: rejected
    need: option:-Acdtrux
  - args: [-xf, example.tar]
    exit: 2
    err: "tar: example.tar: Cannot open: No such file or directory\ntar: The error is not recoverable: exiting\n"
    kind: failed
    need: file:example.tar
  - args: [--anc-no-such-option]
    exit: 64
    err: "tar: unrecognized option '--anc-no-such-option'\nTry 'tar --help' or 'tar --usage' for more information.\n"
    kind: rejected
    need: known-option:--anc-no-such-option
  - args: [-f]
    exit: 64
    err: "tar: option requires an argument -- 'f'\nTry 'tar --help' or 'tar --usage' for more information.\n"
    kind: rejected
    need: option-value:-f
  - args: [-cf, "/usr/a.tar", a]
    exit: 2
    err: "tar: /usr/a.tar: Cannot open: Read-only file system\ntar: The error is not recoverable: exiting\n"
    kind: blocked
    need: machine
  - args: [-cf, "/dev/full", a]
    exit: 2
    err: "tar: /dev/full: Cannot write: No space left on device\ntar: The error is not recoverable: exiting\n"
    kind: blocked
    need: machine
  - args: [-cf, a.tar]
    exit: 2
    err: "tar: Refusing to make an empty archive\nTry 'tar --help' or 'tar --usage' for more information.\n"
    kind: rejected
    need: operand
  - args: [-cf, a.tar, --zstd, a]
    exit: 0
    kind: empty
  - args: [-cvf, a.tar, error.log]
    exit: 0
    out: "error.log\n"
    kind: clean
  - args: [-tf, "-"]
    exit: 2
    err: "tar: This does not seem to be a tar archive\ntar: Exiting with a failure, due to the errors above\n"
    kind: failed
    need: input
    unsolved: true
  - args: [--format, example, -cf, a, a]
    exit: 2
    err: "tar: example: Invalid format of archive\nTry 'tar --help' or 'tar --usage' for more information.\n"
    kind: rejected
