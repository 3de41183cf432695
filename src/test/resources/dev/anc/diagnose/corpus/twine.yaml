tool: twine
version: "7.0.0"
framework: argparse
runs:
  - args: [--version]
    exit: 0
    out: "twine version 7.0.0 (readme-renderer: 46.0, requests: 2.34.2, requests-\ntoolbelt: 1.0.0, urllib3: 2.8.1, keyring: 25.7.0, rfc3986: 2.0.0, rich:\n15.0.0, packaging: 26.4, id: 1.6.1)\n"
    kind: clean
  - args: []
    exit: 2
    err: "usage: twine [-h] [--version] [--no-color] {check,upload,register}\ntwine: error: the following arguments are required: command, args\n"
    kind: rejected
    need: known-command
  - args: [anc-no-such-thing]
    exit: 2
    err: "usage: twine [-h] [--version] [--no-color] {register,upload,check}\ntwine: error: argument command: invalid choice: 'anc-no-such-thing' (choose from 'register', 'upload', 'check')\n"
    kind: rejected
    need: known-command
  - args: [upload]
    exit: 2
    err: "usage: twine upload [-h] [-r REPOSITORY] [--repository-url REPOSITORY_URL]\n                    [--attestations] [-s] [--sign-with SIGN_WITH]\n                    [-i IDENTITY] [-u USERNAME] [-p PASSWORD]\ntwine upload: error: the following arguments are required: dist\n"
    kind: rejected
    need: operand
  - args: [upload, example.whl]
    exit: 1
    out: "ERROR    InvalidDistribution: Cannot find the file (or expand the pattern):\n         'example.whl'\n"
    kind: failed
    need: file:example.whl
  - args: [check, example.whl]
    exit: 1
    out: "ERROR    InvalidDistribution: Cannot find the file (or expand the pattern):\n         'example.whl'\n"
    kind: failed
    need: file:example.whl
  - args: [check]
    exit: 2
    err: "usage: twine check [-h] [--strict] dist [dist ...]\ntwine check: error: the following arguments are required: dist\n"
    kind: rejected
    need: operand
  - args: [register, example.whl]
    exit: 1
    out: "Registering the package at https://example.test/legacy/\n"
    err: "Traceback (most recent call last):\n  File \"/usr/lib/tool/twine\", line 8, in <module>\n    raise ConnectionError(e, request=request)\nrequests.exceptions.ConnectionError: HTTPSConnectionPool(host='example.test', port=443): Max retries exceeded with url: /_/oidc/audience (Caused by NameResolutionError(\"HTTPSConnection(host='example.test', port=443): Failed to resolve 'example.test' ([Errno -3\n"
    network: true
    kind: crashed
    need: network
  - args: [upload, -r, example, a.whl]
    exit: 1
    out: "ERROR    InvalidConfiguration: Missing the section 'example' in ~/.pypirc.\n"
    kind: failed
    need: file:~/.pypirc
  - args: [upload, --anc-no-such-option, a]
    exit: 2
    err: "usage: twine upload [-h] [-r REPOSITORY] [--repository-url REPOSITORY_URL]\n                    [--attestations] [-s] [--sign-with SIGN_WITH]\n                    [-i IDENTITY] [-u USERNAME] [-p PASSWORD]\ntwine upload: error: unrecognized arguments: --anc-no-such-option\n"
    kind: rejected
    need: known-option:--anc-no-such-option
  - args: [check, a.whl]
    exit: 1
    out: "Checking a.whl:"
    err: "Traceback (most recent call last):\n  File \"/usr/lib/tool/twine\", line 8, in <module>\n    raise BadZipFile(\"File is not a zip file\")\nzipfile.BadZipFile: File is not a zip file\n"
    kind: crashed
  - args: [upload, -r]
    exit: 2
    err: "usage: twine upload [-h] [-r REPOSITORY] [--repository-url REPOSITORY_URL]\n                    [--attestations] [-s] [--sign-with SIGN_WITH]\n                    [-i IDENTITY] [-u USERNAME] [-p PASSWORD]\ntwine upload: error: argument -r/--repository: expected one argument\n"
    kind: rejected
    need: option-value:--repository
