tool: curl
version: "7.88.1"
framework: none
runs:
  - args: [--version]
    exit: 0
    out: "curl 7.88.1 (x86_64-pc-linux-gnu) libcurl/7.88.1\n"
    kind: clean
  - args: []
    exit: 2
    err: "curl: try 'curl --help' for more information\n"
    kind: rejected
    need: operand
  - args: [-sS, "https://api.example.test"]
    exit: 6
    err: "curl: (6) Could not resolve host: api.example.test\n"
    network: true
    kind: failed
    need: network
  - args: [-sS, "http://127.0.0.1:8765"]
    exit: 0
    out: "{}"
    answered: 200
    kind: empty
  - args: [-fsS, "http://127.0.0.1:8765"]
    exit: 22
    err: "curl: (22) The URL returned error: 500\n"
    answered: 500
    kind: failed
    need: server-answer
  - args: [-fsS, "http://127.0.0.1:8765"]
    exit: 22
    err: "curl: (22) The URL returned error: 401\n"
    answered: 401
    kind: failed
    need: credential
  - args: [--anc-no-such-option]
    exit: 2
    err: "curl: option --anc-no-such-option: is unknown\ncurl: try 'curl --help' for more information\n"
    kind: rejected
    need: known-option:--anc-no-such-option
  - args: [-m, example, "http://127.0.0.1:8765"]
    exit: 2
    err: "curl: option -m: expected a numerical parameter\ncurl: try 'curl --help' for more information\n"
    kind: rejected
    need: value:integer
  - args: [-T, example.json, "http://127.0.0.1:8765"]
    exit: 26
    err: "curl: Can't open 'example.json'!\ncurl: try 'curl --help' for more information\ncurl: (26) Failed to read the local data\n"
    kind: failed
    need: file:example.json
  - args: [-o]
    exit: 2
    err: "curl: option -o: requires a parameter\ncurl: try 'curl --help' for more information\n"
    kind: rejected
    need: option-value:-o
  - args: [-sS, "http://127.0.0.1:8765", -o, "/usr/a.json"]
    exit: 23
    err: "curl: (23) Failure writing the output\n"
    answered: 200
    kind: blocked
    need: machine
    unsolved: true
  - args: [-sS, "http://127.0.0.1:8766"]
    exit: 7
    err: "curl: (7) Failed to connect to 127.0.0.1 port 8766 after 0 ms: Couldn't connect to server\n"
    network: true
    kind: failed
    need: network
