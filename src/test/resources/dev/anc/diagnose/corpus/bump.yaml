tool: bump
version: "2.11.0"
framework: oclif
runs:
  - args: [--version]
    exit: 0
    out: "bump-cli/2.11.0 linux-x64 node-v20.20.2\n"
    kind: clean
  - args: [deploy]
    exit: 2
    err: " ›   Error: Missing 1 required arg:\n ›   file  The file or URL of the API's description\n ›   See more help with --help\n"
    kind: rejected
    need: operand
  - args: [deploy, example.json]
    exit: 2
    err: " ›   Error: The following error occurred:\n ›    Missing required flag token\n ›   See more help with --help\n"
    kind: rejected
    need: option:--token
  - args: [deploy, example.json, --doc, a, --token, b]
    exit: 2
    err: "Deploying... !\n ›   Error: ENOENT: no such file or directory, stat 'example.json'\n"
    kind: failed
    need: file:example.json
  - args: [anc-no-such-thing]
    exit: 2
    err: " ›   Error: command anc-no-such-thing not found\n"
    kind: rejected
    need: known-command
  - args: [preview, --anc-no-such-option]
    exit: 2
    err: " ›   Error: Nonexistent flag: --anc-no-such-option\n ›   See more help with --help\n\nUSAGE\n"
    kind: rejected
    need: known-option:--anc-no-such-option
  - args: [diff]
    exit: 2
    err: " ›   Error: Missing 1 required arg:\n ›   file  The file or URL of the API's description\n ›   See more help with --help\n"
    kind: rejected
    need: operand
  - args: [diff, a, b, --format, example]
    exit: 2
    err: " ›   Error: Expected --format=example to be one of: text, markdown, json, html\n ›   See more help with --help\n"
    kind: rejected
    need: choice:text
  - args: [preview, a.json]
    exit: 100
    err: "* Rendering a preview... ...in progress\n* Rendering a preview... !\n ›   Error: Unexpected API error (status: undefined) (error: Error: getaddrinfo\n ›   EAI_AGAIN api.example.test)\n"
    network: true
    kind: failed
    need: network
  - args: [preview, a.json]
    exit: 0
    out: "The preview can be seen at: undefined (Expires at undefined)\n"
    err: "* Rendering a preview... ...in progress\n* Rendering a preview... ...done* Rendering a preview... done\n"
    answered: 200
    kind: clean
  - args: [deploy, a.json, --doc, a, --token, b]
    exit: 101
    err: "Deploying... ...a new version to your a documentation\nDeploying... !\n ›   Error: You are not allowed to deploy here.\n ›   please check the --token flag or the BUMP_TOKEN variable\n"
    answered: 401
    kind: failed
    need: variable:BUMP_TOKEN
  - args: [preview, a.json]
    exit: 100
    err: "* Rendering a preview... ...in progress\n* Rendering a preview... !\n ›   Error: Unexpected API error (status: 500) (error: AxiosError: Request\n ›   failed with status code 500)\n"
    answered: 500
    kind: failed
    need: server-answer
  - args: [overlay, a]
    exit: 2
    err: " ›   Error: Missing 1 required arg:\n ›   overlay  The overlay's file or URL\n ›   See more help with --help\n"
    kind: rejected
    need: operand
  - args: [deploy, a, --token]
    exit: 2
    err: " ›   Error: Flag --token expects a value\n"
    kind: rejected
    need: option-value:--token
