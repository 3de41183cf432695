tool: pipx
version: "1.1.0"
framework: argparse
runs:
  - args: [--version]
    exit: 0
    out: "1.1.0\n"
    kind: clean
  - args: []
    exit: 1
    out: "usage: pipx [-h] [--version]\n            {install,inject,upgrade,upgrade-all,uninstall,uninstall-all,reinstall,reinstall-all,list,run,runpip,ensurepath,environment,completions}\n            ...\n"
    kind: rejected
    need: known-command
  - args: [anc-no-such-thing]
    exit: 2
    err: "usage: pipx [-h] [--version]\n            {install,inject,upgrade,upgrade-all,uninstall,uninstall-all,reinstall,reinstall-all,list,run,runpip,ensurepath,environment,completions}\n            ...\npipx: error: argument command: invalid choice: 'anc-no-such-thing' (choose from 'install', 'inject', 'upgrade', 'upgrade-all', 'uninstall', 'uninstall-all', 'reinstall', 'reinstall-all', 'list', 'run', 'runpip', 'ensurepath', 'environment', 'completions')\n"
    kind: rejected
    need: known-command
  - args: [install]
    exit: 2
    err: "usage: pipx install [-h] [--include-deps] [--verbose] [--force]\n                    [--suffix SUFFIX] [--python PYTHON]\n                    [--system-site-packages] [--index-url INDEX_URL]\n                    [--editable] [--pip-args PIP_ARGS]\n                    package_spec\npipx install: error: the following arguments are required: package_spec\n"
    kind: rejected
    need: operand
  - args: [list]
    exit: 0
    err: "nothing is installed with pipx 😴\n"
    kind: empty
  - args: [list, --anc-no-such-option]
    exit: 2
    err: "usage: pipx [-h] [--version]\n            {install,inject,upgrade,upgrade-all,uninstall,uninstall-all,reinstall,reinstall-all,list,run,runpip,ensurepath,environment,completions}\n            ...\npipx: error: unrecognized arguments: --anc-no-such-option\n"
    kind: rejected
    need: known-option:--anc-no-such-option
  - args: [uninstall, example]
    exit: 1
    out: "Nothing to remove for example 😴\n"
    kind: failed
    need: record
  - args: [upgrade, example]
    exit: 1
    err: "The package is not installed. It should be at\n/tmp/.anc-probe/home/.local/pipx/venvs/example, but it does not exist.\n"
    kind: failed
    need: record
    unsolved: true
  - args: [inject, example]
    exit: 2
    err: "usage: pipx inject [-h] [--include-apps] [--include-deps]\n                   [--system-site-packages] [--index-url INDEX_URL]\n                   [--editable] [--pip-args PIP_ARGS] [--force] [--verbose]\n                   package dependencies [dependencies ...]\npipx inject: error: the following arguments are required: dependencies\n"
    kind: rejected
    need: operand
  - args: [environment, --value, example]
    exit: 1
    err: "Variable was not found.\n"
    kind: failed
    need: record
  - args: [install, --python]
    exit: 2
    err: "usage: pipx install [-h] [--include-deps] [--verbose] [--force]\n                    [--suffix SUFFIX] [--python PYTHON]\n                    [--system-site-packages] [--index-url INDEX_URL]\n                    [--editable] [--pip-args PIP_ARGS]\n                    package_spec\npipx install: error: argument --python: expected one argument\n"
    kind: rejected
    need: option-value:--python
  - args: [runpip, example, list]
    exit: 1
    err: "The venv of 'example' was not found. Did pipx install 'example'?\n"
    kind: failed
    need: record
  - args: [list, --json]
    exit: 0
    out: "{\n    \"pipx_spec_version\": \"0.1\",\n    \"venvs\": {}\n}\n"
    err: "nothing is installed with pipx 😴\n"
    kind: empty
    unsolved: true
  - args: [install, --python, anc-no-such-thing, example]
    exit: 1
    err: "creating a virtual environment...\nTraceback (most recent call last):\n  File \"/usr/bin/pipx\", line 8, in <module>\n    raise child_exception_type(errno_num, err_msg, err_filename)\nFileNotFoundError: [Errno 2] No such file or directory: 'anc-no-such-thing'\n"
    kind: crashed
    need: record
    unsolved: true
