tool: chezmoi
version: "2.70.0"
framework: cobra
runs:
  - args: [--version]
    exit: 0
    out: "chezmoi version v2.70.0, commit e1caa1551d1e2c285fbf98f767e8f7285ba96a06-dirty, built at 2026-03-10T03:57:45Z\n"
    kind: clean
  - args: [add]
    exit: 1
    err: "chezmoi: requires at least 1 arg(s), only received 0\n"
    kind: rejected
    need: operand
  - args: [add, example.json]
    exit: 1
    err: "chezmoi: /tmp/.anc-probe/work/example.json: not inside the destination directory (/tmp/.anc-probe/home)\n"
    kind: failed
  - args: [anc-no-such-thing]
    exit: 1
    err: "chezmoi: unknown command \"anc-no-such-thing\" for \"chezmoi\"\n"
    kind: rejected
    need: known-command
  - args: [apply]
    exit: 1
    err: "chezmoi: stat /tmp/.anc-probe/home/.local/share/chezmoi: no such file or directory\n"
    kind: failed
    need: file:~/.local/share/chezmoi
  - args: [init]
    exit: 0
    kind: empty
  - args: [managed]
    exit: 0
    kind: empty
  - args: [cat, example]
    exit: 1
    err: "chezmoi: /tmp/.anc-probe/work/example: not inside the destination directory (/tmp/.anc-probe/home)\n"
    kind: failed
  - args: [data, --format, example]
    exit: 1
    err: "chezmoi: invalid argument \"example\" for \"-f, --format\" flag: invalid value\n"
    kind: rejected
  - args: [update]
    exit: 1
    err: "The current branch has no tracking information.\nPlease specify the branch to rebase against.\nchezmoi: git: exit status 1\n"
    kind: failed
  - args: [init, "https://api.example.test/a.git"]
    exit: 1
    err: "Cloning into '/tmp/.anc-probe/home/.local/share/chezmoi'...\nfatal: unable to reach 'https://api.example.test/a.git/': Could not resolve host: api.example.test\nchezmoi: git: exit status 128\n"
    network: true
    kind: failed
    need: network
  - args: [purge]
    exit: 0
    kind: empty
  - args: [diff, --anc-no-such-option]
    exit: 1
    err: "chezmoi: unknown flag: --anc-no-such-option\n"
    kind: rejected
    need: known-option:--anc-no-such-option
  - args: [bitwarden]
    exit: 1
    err: "chezmoi: unknown command \"bitwarden\" for \"chezmoi\"\n"
    kind: rejected
    need: known-command
  - args: [secret, keyring, get]
    exit: 1
    err: "chezmoi: required flag(s) \"service\", \"user\" not set\n"
    kind: rejected
    need: option:--service
  - args: [secret, keyring, get, --service, a, --user, b]
    exit: 1
    err: "chezmoi: exec: \"dbus-launch\": executable file not found in $PATH\n"
    kind: blocked
    need: program:dbus-launch
  - args: [execute-template, "{{ pass \"a\" }}"]
    exit: 1
    err: "chezmoi: template: arg1:1:3: executing \"arg1\" at <pass \"a\">: error calling pass: pass show a: exec: \"pass\": executable file not found in $PATH\n"
    kind: blocked
    need: program:pass
  - args: [source-path]
    exit: 0
    out: "/tmp/.anc-probe/home/.local/share/chezmoi\n"
    kind: clean
