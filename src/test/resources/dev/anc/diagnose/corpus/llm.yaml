tool: llm
version: "0.36"
framework: click
runs:
  - args: [--version]
    exit: 0
    out: "llm, version 0.36\n"
    kind: clean
  - args: [example]
    exit: 1
    err: "Error: No key found - add one with 'llm keys set openai' or set the OPENAI_API_KEY environment variable\n"
    kind: failed
    need: variable:OPENAI_API_KEY
  - args: [keys, set, example]
    exit: 1
    out: "\n"
    err: "/usr/lib/python3.11/getpass.py:91: GetPassWarning: Can not control echo on the terminal.\n  passwd = fallback_getpass(prompt, stream)\nWarning: Password input may be echoed.\nEnter key: Aborted!\n"
    kind: asked
    need: answer
  - args: [keys, list]
    exit: 0
    out: "No keys were found\n"
    kind: empty
  - args: [keys, get, example]
    exit: 1
    err: "Error: No keys were found\n"
    kind: failed
    need: record
  - args: [-m, example, hi]
    exit: 1
    err: "Error: 'Unknown model: example'\n"
    kind: failed
    need: record
  - args: [example]
    exit: 1
    err: "Error: Connection error.\n"
    network: true
    kind: failed
    need: network
  - args: [--no-stream, example]
    exit: 1
    err: "Error: 'NoneType' object is not iterable\n"
    answered: 200
    kind: failed
    need: server-answer
  - args: [example]
    exit: 1
    err: "Error: Error code: 401\n"
    answered: 401
    kind: failed
    need: credential
  - args: [logs, list]
    exit: 1
    err: "Error: No database of logs found at /tmp/.anc-probe/home/.config/llm/logs.db\n"
    kind: failed
    need: file:~/.config/llm/logs.db
  - args: [aliases, set]
    exit: 2
    err: "Usage: llm aliases set [OPTIONS] ALIAS [MODEL_ID]\nTry 'llm aliases set --help' for help.\n\nError: Missing argument 'ALIAS'.\n"
    kind: rejected
    need: operand
  - args: [templates, show, example]
    exit: 1
    err: "Error: Template 'example' was not found or is invalid\n"
    kind: failed
    need: record
  - args: [embed, -c, example]
    exit: 1
    err: "Error: You need to specify a model (there is no default)\n"
    kind: failed
  - args: [plugins]
    exit: 0
    out: "[]\n"
    kind: empty
  - args: [logs, status]
    exit: 0
    out: "No database of logs found at /tmp/.anc-probe/home/.config/llm/logs.db\n"
    kind: empty
