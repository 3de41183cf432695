tool: surge
version: "0.44.3"
framework: none
runs:
  - args: [--version]
    exit: 0
    out: "   v0.44.3\n"
    kind: clean
  - args: [whoami]
    exit: 0
    out: "   Not Authenticated\n"
    kind: failed
    need: credential
    unsolved: true
  - args: [list, -e, "https://api.example.test"]
    exit: 0
    out: "\n   Welcome to surge! (surge.sh)\n   Log in or make an account with your email & password.\n\nemail: "
    kind: asked
    need: answer
  - args: [login, -e, "https://api.example.test"]
    exit: 0
    out: "\n   Log in or make an account with your email & password.\n\nemail: "
    kind: asked
    need: answer
  - args: [logout]
    exit: 0
    out: "   Not Authenticated.\n"
    kind: failed
    need: credential
    unsolved: true
  - args: [list, -e, "https://api.example.test"]
    exit: 1
    out: "   Invalid token\n"
    network: true
    kind: failed
    need: network
    unsolved: true
  - args: [list, -e, "http://127.0.0.1:8765"]
    exit: 1
    out: "   Error - the request did not finish\n"
    answered: 200
    kind: failed
    need: server-answer
  - args: [list, -e, "http://127.0.0.1:8765"]
    exit: 1
    out: "   Invalid token\n"
    answered: 401
    kind: failed
    need: credential
  - args: [example, example.test, -e, "http://127.0.0.1:8765"]
    exit: 1
    out: "   Aborted - `example` is not a known surge command. Try `surge --help`.\n"
    kind: rejected
    need: known-command
  - args: [--help]
    exit: 0
    out: "  Surge.sh ⚡ Publishes sites 0.44.3\n\n  PUBLISHING\n    surge <path> <domain>    publish a folder\n"
    kind: usage
    unsolved: true
