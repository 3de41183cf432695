tool: restic
version: "0.14.0"
framework: cobra
runs:
  - args: [version]
    exit: 0
    out: "restic 0.14.0 compiled with go1.19.8 on linux/amd64\n"
    kind: clean
  - args: [snapshots]
    exit: 1
    err: "Fatal: Please specify where the repository is (-r or --repository-file)\n"
    kind: failed
    need: option:--repository-file
  - args: [-r, example, snapshots]
    exit: 1
    err: "Fatal: unable to open the config file: stat example/config: no such file or directory\nIs there really a repository at this location?\nexample\n"
    kind: failed
    need: file:example/config
  - args: [-r, example, init]
    exit: 1
    out: "reading the repository's password from stdin\n"
    err: "Fatal: an empty password is not allowed\n"
    kind: failed
    need: credential
  - args: [-r, example, init]
    exit: 0
    out: "created repository 6a6430bcda at example\nNote that your password is required to open\nthe repository. Without it the data is lost.\n"
    kind: clean
  - args: [-r, example, init]
    exit: 1
    err: "Fatal: creating a repository at example failed: config file already exists\n"
    kind: failed
    need: new-name
  - args: [anc-no-such-thing]
    exit: 1
    err: "unknown command \"anc-no-such-thing\" for \"restic\"\n"
    kind: rejected
    need: known-command
  - args: [snapshots, --anc-no-such-option]
    exit: 1
    err: "unknown flag: --anc-no-such-option\n"
    kind: rejected
    need: known-option:--anc-no-such-option
  - args: [snapshots, --latest, example]
    exit: 1
    err: "invalid argument \"example\" for \"--latest\" flag: strconv.ParseInt: parsing \"example\": invalid syntax\n"
    kind: rejected
    need: value:integer
  - args: [restore]
    exit: 1
    err: "Fatal: no snapshot ID was specified\n"
    kind: failed
    need: operand
  - args: [-r, r, snapshots, --json]
    exit: 0
    out: "[]\n"
    kind: empty
  - args: [-r, r, check]
    exit: 0
    out: "using a temporary cache\nload the indexes\ncheck the packs\nno errors were found\n"
    kind: clean
  - args: [-r, r, backup, example.json]
    exit: 1
    err: "example.json does not exist, skipped\nFatal: none of the target files exist\n"
    kind: failed
    need: file:example.json
  - args: [-r, r, forget, example]
    exit: 0
    err: "Ignoring \"example\": no ID found that matches the prefix \"example\"\n"
    kind: failed
    need: record
  - args: [-r, "rest:https://api.example.test/", init]
    exit: 1
    err: "Fatal: creating a repository at rest:https://api.example.test/ failed: Post \"https://api.example.test/?create=true\": dial tcp: lookup api.example.test on 127.0.0.53:53: dial udp 127.0.0.53:53: connect: network is unreachable\n"
    network: true
    kind: failed
    need: network
  - args: [-r, "rest:http://127.0.0.1:8765/", init]
    exit: 1
    err: "Fatal: creating a repository at rest:http://127.0.0.1:8765/ failed: Fatal: unexpected server response: 401 Unauthorized (401)\n"
    answered: 401
    kind: failed
    need: credential
  - args: [cache]
    exit: 0
    out: "no cache folders found, the base is /tmp/.anc-probe/home/.cache/restic\n"
    kind: empty
