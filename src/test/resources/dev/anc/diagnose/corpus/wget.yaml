tool: wget
version: "1.21.3"
framework: none
runs:
  - args: []
    exit: 1
    err: "wget: missing URL\nUsage: wget [OPTION]... [URL]...\n\nTry `wget --help' for more options.\n"
    kind: rejected
    need: operand
  - args: [-t, "1", "https://api.example.test"]
    exit: 4
    err: "--2026-12-25 04:33:10--  https://api.example.test/\nResolving api.example.test (api.example.test)... failed: Temporary failure in name resolution.\nwget: unable to resolve the host address ‘api.example.test’\n"
    network: true
    kind: failed
    need: network
  - args: ["http://127.0.0.1:8765", -O, a.json]
    exit: 0
    err: "--2026-12-25 04:33:10--  http://127.0.0.1:8765/\nConnecting to 127.0.0.1:8765... connected.\nHTTP request sent, waiting for the response... 200 OK\n"
    answered: 200
    kind: clean
  - args: ["http://127.0.0.1:8765"]
    exit: 6
    err: "--2026-12-25 04:33:10--  http://127.0.0.1:8765/\nConnecting to 127.0.0.1:8765... connected.\nHTTP request sent, waiting for the response... 401 Unauthorized\n\nAuthentication with a username and password failed.\n"
    answered: 401
    kind: failed
    need: credential
  - args: ["http://127.0.0.1:8765"]
    exit: 8
    err: "--2026-12-25 04:33:10--  http://127.0.0.1:8765/\nConnecting to 127.0.0.1:8765... connected.\nHTTP request sent, waiting for the response... 500 Internal Server Error\n2026-12-25 04:33:10 ERROR 500: Internal Server Error.\n"
    answered: 500
    kind: failed
    need: server-answer
  - args: [-t, example, "http://127.0.0.1:8765"]
    exit: 0
    err: "--2026-12-25 04:33:10--  http://127.0.0.1:8765/\nConnecting to 127.0.0.1:8765... connected.\nHTTP request sent, waiting for the response... 200 OK\n"
    answered: 200
    kind: clean
  - args: [-i, example.txt]
    exit: 0
    err: "example.txt: No such file or directory\nNo URLs were found in example.txt.\n"
    kind: failed
    need: file:example.txt
  - args: [--anc-no-such-option]
    exit: 2
    err: "wget: unrecognized option '--anc-no-such-option'\nUsage: wget [OPTION]... [URL]...\n\nTry `wget --help' for more options.\n"
    kind: rejected
    need: known-option:--anc-no-such-option
