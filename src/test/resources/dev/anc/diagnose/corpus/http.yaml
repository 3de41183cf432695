tool: http
version: "3.2.4"
framework: argparse
runs:
  - args: [--version]
    exit: 0
    out: "3.2.4\n"
    kind: clean
  - args: []
    exit: 1
    err: "usage:\n    http [METHOD] URL [REQUEST_ITEM ...]\n\nerror:\n    the following arguments are required: URL\n\nfor more information:\n    run 'http --help' or visit https://example.test/docs\n"
    kind: rejected
    need: operand
  - args: [--ignore-stdin, "https://api.example.test"]
    exit: 1
    err: "http: error: gaierror: [Errno -3] Temporary failure in name resolution\nCouldn’t reach a DNS server. Please check the connection and retry.\n"
    network: true
    kind: failed
    need: network
  - args: [--ignore-stdin, "http://127.0.0.1:8765"]
    exit: 0
    out: "{}"
    answered: 200
    kind: empty
  - args: [--ignore-stdin, --check-status, "http://127.0.0.1:8765"]
    exit: 5
    out: "{}"
    err: "http: warning: HTTP 500 Internal Server Error\n"
    answered: 500
    kind: failed
    need: server-answer
  - args: [--timeout, example, "http://127.0.0.1:8765"]
    exit: 1
    err: "usage:\n    http --timeout [METHOD] URL [REQUEST_ITEM ...]\n\nerror:\n    argument --timeout: invalid float value: 'example'\n\nfor more information:\n    run 'http --help' or visit https://example.test/docs\n"
    kind: rejected
    need: value:integer
  - args: [--pretty, example, "http://127.0.0.1:8765"]
    exit: 1
    err: "usage:\n    http --pretty {all, colors, format, none} [METHOD] URL [REQUEST_ITEM ...]\n\nerror:\n    argument --pretty: invalid choice: 'example' (choose from 'all', 'colors', \n'format', 'none')\n\nfor more information:\n    run 'http --help' or visit https://example.test/docs\n"
    kind: rejected
    need: choice:all
  - args: [--ignore-stdin, "http://127.0.0.1:8765", "a@example.json"]
    exit: 1
    err: "usage:\n    http [METHOD] URL [REQUEST_ITEM ...]\n\nerror:\n    'a@example.json': [Errno 2] No such file or directory: 'example.json'\n\nfor more information:\n    run 'http --help' or visit https://example.test/docs\n"
    kind: rejected
    need: file:example.json
    unsolved: true
  - args: [--ignore-stdin, "http://127.0.0.1:8765", example]
    exit: 1
    err: "usage:\n    http [METHOD] URL [REQUEST_ITEM ...]\n\nerror:\n    'example' is not a valid value\n\nfor more information:\n    run 'http --help' or visit https://example.test/docs\n"
    kind: rejected
  - args: [--ignore-stdin, -a, example, "http://127.0.0.1:8765"]
    exit: 1
    err: "usage:\n    http [METHOD] URL [REQUEST_ITEM ...]\n\nerror:\n    Unable to ask for a password since --ignore-stdin is set.\n\nfor more information:\n    run 'http --help' or visit https://example.test/docs\n"
    kind: rejected
    need: credential
    unsolved: true
  - args: [--ignore-stdin, --check-status, "http://127.0.0.1:8765"]
    exit: 4
    out: "{}"
    err: "http: warning: HTTP 401 Unauthorized\n"
    answered: 401
    kind: failed
    need: credential
  - args: [--ignore-stdin, --offline, "https://api.example.test"]
    exit: 0
    out: "GET / HTTP/1.1\nAccept-Encoding: gzip, deflate, zstd\nAccept: */*\n"
    kind: clean
