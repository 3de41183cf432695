tool: runc
version: "1.1.5"
framework: urfave-cli
runs:
  - args: [--version]
    exit: 0
    out: "runc version 1.1.5+ds1\ncommit: 1.1.5+ds1-1+deb12u1\nspec: 1.0.2-dev\n"
    kind: clean
  - args: []
    exit: 0
    out: "NAME:\n   runc - a container runtime\nUSAGE:\n   runc [global options] command [command options] [arguments...]\n"
    kind: usage
  - args: [anc-no-such-thing]
    exit: 3
    err: "time=\"2026-12-25T04:21:26Z\" level=error msg=\"No help topic for 'anc-no-such-thing'\\n\"\n"
    kind: rejected
    need: known-command
  - args: [state]
    exit: 1
    out: "Incorrect Usage.\n\nNAME:\n   runc state - show a container's state\n"
    err: "time=\"2026-12-25T04:21:26Z\" level=error msg=\"runc: \\\"state\\\" requires exactly 1 argument(s)\"\n"
    kind: rejected
    need: operand
  - args: [--root, r, state, example]
    exit: 1
    err: "time=\"2026-12-25T04:21:26Z\" level=error msg=\"the container does not exist\"\n"
    kind: failed
    need: record
  - args: [--root, r, list]
    exit: 0
    out: "ID    PID    STATUS    BUNDLE    CREATED    OWNER\n"
    kind: empty
  - args: [spec]
    exit: 0
    kind: empty
  - args: [spec]
    exit: 1
    err: "time=\"2026-12-25T04:21:26Z\" level=error msg=\"File config.json exists. Delete it first\"\n"
    kind: failed
    need: new-name
  - args: [--root, r, run, example]
    exit: 1
    err: "time=\"2026-12-25T04:21:26Z\" level=error msg=\"runc run failed: the specification file config.json not found\"\n"
    kind: failed
    need: file:config.json
  - args: [list, --anc-no-such-option]
    exit: 1
    out: "Incorrect Usage: flag provided but not defined: -anc-no-such-option\n\nNAME:\n   runc list - list containers\n"
    err: "time=\"2026-12-25T04:21:26Z\" level=error msg=\"flag provided but not defined: -anc-no-such-option\"\n"
    kind: rejected
    need: known-option:--anc-no-such-option
  - args: [--root, r, list, -f, example]
    exit: 1
    err: "time=\"2026-12-25T04:21:26Z\" level=error msg=\"invalid format option given\"\n"
    kind: failed
  - args: [--root]
    exit: 1
    out: "Incorrect Usage. flag needs an argument: -root\n\nNAME:\n   runc - a container runtime\n"
    err: "time=\"2026-12-25T04:21:26Z\" level=error msg=\"flag needs an argument: -root\"\n"
    kind: rejected
    need: option-value:--root
  - args: [--root, r, kill, a, b, c]
    exit: 1
    out: "Incorrect Usage.\n\nNAME:\n   runc kill - send a signal\n"
    err: "time=\"2026-12-25T04:21:26Z\" level=error msg=\"runc: \\\"kill\\\" requires a maximum of 2 argument(s)\"\n"
    kind: rejected
    need: fewer-operands
  - args: [--root, r, events, --interval, example, a]
    exit: 1
    out: "Incorrect Usage: invalid value \"example\" for flag -interval: parse error\n\nNAME:\n   runc events - show events\n"
    err: "time=\"2026-12-25T04:21:26Z\" level=error msg=\"invalid value \\\"example\\\" for flag -interval: parse error\"\n"
    kind: rejected
  - args: [--root, r, list, -f, json]
    exit: 0
    out: "null\n"
    kind: empty
