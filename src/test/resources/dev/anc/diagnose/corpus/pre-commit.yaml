tool: pre-commit
version: "4.7.0"
framework: argparse
runs:
  - args: [--version]
    exit: 0
    out: "pre-commit 4.7.0\n"
    kind: clean
  - args: [run]
    exit: 1
    out: "An error occurred: FatalError: git failed. Is it installed, and are you inside a Git repository?\nThe log is at /tmp/.anc-probe/home/.cache/pre-commit/pre-commit.log\n"
    kind: failed
    need: repository
  - args: [run]
    exit: 1
    out: "An error occurred: InvalidConfigError:\n=====> .pre-commit-config.yaml is not a file\nThe log is at /tmp/.anc-probe/home/.cache/pre-commit/pre-commit.log\n"
    kind: failed
    need: file:.pre-commit-config.yaml
  - args: [install]
    exit: 0
    out: "pre-commit was installed at .git/hooks/pre-commit\n"
    kind: clean
  - args: [anc-no-such-thing]
    exit: 2
    err: "usage: pre-commit [-h] [-V]\n                  {autoupdate,clean,gc}\n                  ...\npre-commit: error: argument command: invalid choice: 'anc-no-such-thing' (choose from 'autoupdate', 'clean', 'gc')\n"
    kind: rejected
    need: known-command
  - args: [sample-config]
    exit: 0
    out: "# See https://example.test for more\nrepos:\n-   repo: https://example.test/hooks\n"
    kind: clean
  - args: [try-repo]
    exit: 2
    err: "usage: pre-commit try-repo [-h] [--color {auto,always,never}] [-c CONFIG]\n                           [--ref REF] [--verbose]\n                           [--all-files | --files [FILES ...]]\npre-commit try-repo: error: the following arguments are required: repo\n"
    kind: rejected
    need: operand
  - args: [gc]
    exit: 0
    out: "0 repo(s) removed.\n"
    kind: empty
  - args: [install, -t, example]
    exit: 2
    err: "usage: pre-commit install [-h] [--color {auto,always,never}] [-c CONFIG] [-f]\n                          [--install-hooks]\n                          [-t {commit-msg,post-checkout,post-commit,post-merge,post-rewrite,pre-commit,pre-merge-commit,pre-push,pre-rebase,prepare-commit-msg}]\n                          [--allow-missing-config]\npre-commit install: error: argument -t/--hook-type: invalid choice: 'example' (choose from 'commit-msg', 'post-checkout', 'post-commit', 'post-merge', 'post-rewrite', 'pre-commit', 'pre-merge-commit', 'pre-push', 'pre-rebase', 'prepare-commit-msg')\n"
    kind: rejected
    need: choice:commit-msg
  - args: [try-repo, "https://api.example.test/a.git"]
    exit: 3
    out: "An unexpected error occurred: CalledProcessError: command: ('/usr/bin/git', 'ls-remote', '--exit-code', 'https://api.example.test/a.git', 'HEAD')\nreturn code: 128\nstdout: (none)\nstderr:\n    fatal: unable to reach 'https://api.example.test/a.git/': Could not resolve host: api.example.test\nThe log is at /tmp/.anc-probe/home/.cache/pre-commit/pre-commit.log\n"
    network: true
    kind: failed
    need: network
  - args: [validate-config, example.yaml]
    exit: 1
    out: "=====> example.yaml is not a file\n"
    kind: failed
    need: file:example.yaml
