tool: direnv
version: "2.32.1"
framework: none
runs:
  - args: [version]
    exit: 0
    out: "2.32.1\n"
    kind: clean
  - args: [allow]
    exit: 1
    err: "direnv: error .envrc file not found\n"
    kind: failed
    need: file:.envrc
  - args: [anc-no-such-thing]
    exit: 1
    err: "direnv: error command \"direnv anc-no-such-thing\" not found\n"
    kind: rejected
    need: known-command
  - args: [status]
    exit: 0
    out: "direnv exec path /usr/bin/direnv\nDIRENV_CONFIG /tmp/.anc-probe/home/.config/direnv\nbash_path /usr/bin/bash\n"
    kind: clean
  - args: [exec]
    exit: 1
    err: "direnv: error missing the DIR and COMMAND arguments\n"
    kind: rejected
    need: operand
  - args: [hook, example]
    exit: 1
    err: "direnv: error unknown shell 'example'\n"
    kind: failed
  - args: [exec, ".", anc-no-such-thing]
    exit: 1
    err: "direnv: error command 'anc-no-such-thing' not found on the PATH '/usr/bin:/bin'\n"
    kind: failed
    need: record
  - args: [allow]
    exit: 0
    kind: empty
  - args: [edit]
    exit: 1
    err: "direnv: error .envrc or .env not found. Use `direnv edit .` to make a new .envrc here\n"
    kind: failed
    need: file:.envrc
    unsolved: true
  - args: [fetchurl, "https://api.example.test/a"]
    exit: 1
    err: "direnv: error Get \"https://api.example.test/a\": dial tcp: lookup api.example.test on 127.0.0.53:53: dial udp 127.0.0.53:53: connect: network is unreachable\n"
    network: true
    kind: failed
    need: network
