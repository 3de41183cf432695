tool: npm
version: "11.19.1"
framework: none
runs:
  - args: [run, example]
    exit: 254
    err: "npm error code ENOENT\nnpm error syscall open\nnpm error path /tmp/.anc-probe/work/package.json\nnpm error enoent Could not read package.json: Error: ENOENT: no such file or directory, open '/tmp/.anc-probe/work/package.json'\nnpm error The whole log of this run is in: /tmp/.anc-probe/home/.npm/_logs/2026-12-25T04_33_10_960Z-debug-0.log\n"
    kind: failed
    need: file:package.json
  - args: [whoami, --registry, "https://api.example.test"]
    exit: 1
    err: "npm error code ENEEDAUTH\nnpm error need auth You have to be logged in for this command.\nnpm error need auth Authorize this machine using `npm adduser`\nnpm error The whole log of this run is in: /tmp/.anc-probe/home/.npm/_logs/2026-12-25T04_33_11_459Z-debug-0.log\n"
    kind: failed
    need: set-up:adduser
  - args: [view, example, --registry, "https://api.example.test", --fetch-retries, "0"]
    exit: 1
    err: "npm error code EAI_AGAIN\nnpm error syscall getaddrinfo\nnpm error errno EAI_AGAIN\nnpm error request to https://api.example.test/example failed, reason: getaddrinfo EAI_AGAIN api.example.test\nnpm error The whole log of this run is in: /tmp/.anc-probe/home/.npm/_logs/2026-12-25T04_33_12_185Z-debug-0.log\n"
    network: true
    kind: failed
    need: network
  - args: [view, example, --registry, "http://127.0.0.1:8765"]
    exit: 1
    err: "npm error code E401\nnpm error 401 Unauthorized - GET http://127.0.0.1:8765/example\nnpm error The whole log of this run is in: /tmp/.anc-probe/home/.npm/_logs/2026-12-25T04_33_12_955Z-debug-0.log\n"
    answered: 401
    kind: failed
    need: credential
  - args: [ping, --registry, "http://127.0.0.1:8765"]
    exit: 0
    err: "npm notice PING http://127.0.0.1:8765/\nnpm notice PONG 212ms\n"
    answered: 200
    kind: clean
  - args: [init]
    ending: waited-for-input
    out: "Press ^C to quit at any time.\npackage name: (work) "
    kind: asked
    need: answer
  - args: [init, -y]
    exit: 0
    out: "Wrote to /tmp/.anc-probe/work/package.json:\n\n{\n  \"name\": \"work\",\n"
    kind: clean
  - args: [anc-no-such-thing]
    exit: 1
    out: "Unknown command: \"anc-no-such-thing\"\n\nTo see the supported commands, run:\n  npm help\n"
    kind: rejected
    need: known-command
  - args: [ls]
    exit: 0
    out: "/tmp/.anc-probe/work\n└── (empty)\n"
    kind: empty
    unsolved: true
  - args: [config, set]
    exit: 1
    err: "npm error code EUSAGE\nnpm error\nnpm error Handles the configuration\nnpm error\nnpm error Usage:\nnpm error npm config set <key>=<value> [<key>=<value> ...]\nnpm error The whole log of this run is in: /tmp/.anc-probe/home/.npm/_logs/2026-12-25T04_33_47_290Z-debug-0.log\n"
    kind: rejected
    need: operand
    unsolved: true
  - args: [search, example, --registry, "http://127.0.0.1:8765", --fetch-retries, "0"]
    exit: 1
    err: "npm error code E500\nnpm error 500 Internal Server Error - GET http://127.0.0.1:8765/-/v1/search?text=example&size=20&from=0&quality=0.65&popularity=0.98&maintenance=0.5\nnpm error The whole log of this run is in: /tmp/.anc-probe/home/.npm/_logs/2026-12-25T04_33_48_833Z-debug-0.log\n"
    answered: 500
    kind: failed
    need: server-answer
