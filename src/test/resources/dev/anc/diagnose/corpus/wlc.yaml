tool: wlc
version: "3.1.0"
framework: argparse
runs:
  - args: [version]
    exit: 0
    out: "version: 3.1.0\n"
    kind: clean
  - args: [list-projects]
    exit: 10
    err: "Request failed: HTTPConnectionPool(host='127.0.0.1', port=8000): Max retries exceeded with url: /api/projects/ (Caused by NewConnectionError(\"HTTPConnection(host='127.0.0.1', port=8000): Failed to establish a new connection: [Errno 111] Connection refused\"))\n"
    network: true
    kind: failed
    need: network
  - args: [--url, "https://api.example.test/", list-projects]
    exit: 10
    err: "Request failed: HTTPSConnectionPool(host='api.example.test', port=443): Max retries exceeded with url: /projects/ (Caused by NameResolutionError(\"HTTPSConnection(host='api.example.test', port=443): Failed to resolve 'api.example.test' ([Errno -3] Temporary fai\n"
    network: true
    kind: failed
    need: network
  - args: [--url, "http://127.0.0.1:8765/", list-projects]
    exit: 1
    err: "Traceback (most recent call last):\n  File \"/usr/lib/tool/wlc\", line 8, in <module>\nKeyError: 'results'\n"
    answered: 200
    kind: crashed
    need: server-answer
  - args: [--url, "http://127.0.0.1:8765/", --key, x, show, example]
    exit: 1
    err: "The API key for http://127.0.0.1:8765/ was rejected by the server.\n"
    answered: 401
    kind: failed
    need: credential
  - args: [--url, "http://127.0.0.1:8765/", list-projects]
    exit: 1
    err: "Error: HTTP error 500: Internal Server Error {}\n"
    answered: 500
    kind: failed
    need: server-answer
  - args: [--format, example, ls]
    exit: 2
    err: "usage: wlc [-h] [--format {text,csv,json,html}] [--version] [--debug]\n           [--config CONFIG] [--config-section CONFIG_SECTION] [--key KEY]\n           [--url URL] [--allow-insecure-http] [--allow-insecure-ssl]\n           {version,list-projects,list-components,list-languages,list-translations,list-units,show,delete,ls,commit,push,pull,reset,cleanup,repo,changes,stats,lock-status,lock,unlock,download,upload,edit-unit}\n           ...\nwlc: error: argument --format/-f: invalid choice: 'example' (choose from 'text', 'csv', 'json', 'html')\n"
    kind: rejected
    need: choice:text
  - args: [upload]
    exit: 1
    err: "Error: No object was passed on the command line!\n"
    kind: failed
    need: operand
  - args: [--url, "http://127.0.0.1:8765/", commit]
    exit: 1
    err: "Error: No object was passed on the command line!\n"
    kind: failed
    need: operand
  - args: [--url, "http://127.0.0.1:8765/", show, example]
    exit: 1
    err: "Traceback (most recent call last):\n  File \"/usr/lib/tool/wlc\", line 8, in <module>\nTypeError: LazyObject.__init__() missing 1 required positional argument: 'url'\n"
    answered: 200
    kind: crashed
    need: server-answer
