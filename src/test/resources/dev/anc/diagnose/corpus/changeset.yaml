tool: changeset
version: "2.31.1"
framework: none
runs:
  - args: [--version]
    exit: 0
    out: "2.31.1\n"
    kind: clean
  - args: [status]
    exit: 1
    err: "🦋  error NoPkgJsonFound [Error]: No package.json could be found in or above /tmp/.anc-probe/work\n🦋  error    at _callee4$ (/usr/lib/tool/@manypkg/find-root/dist/find-root.cjs.dev.js:217:19)\n🦋  error }\n"
    kind: crashed
    need: file:package.json
  - args: [status]
    exit: 1
    err: "🦋  error There is no .changeset folder here.\n🦋  error If this project is new to `changesets`, run `yarn changeset init` to set it up.\n"
    kind: failed
    need: set-up:init
  - args: [init]
    exit: 0
    out: "🦋  Thank you for choosing changesets.\n🦋\n🦋  All should be set up now!\n"
    kind: clean
  - args: [init]
    exit: 0
    err: "🦋  warn It seems that changesets is already initialized. Its commands should run with no problems.\n"
    kind: empty
  - args: [anc-no-such-thing]
    exit: 1
    err: "🦋  error Invalid command anc-no-such-thing was given\n"
    kind: rejected
    need: known-command
  - args: [version]
    exit: 0
    err: "🦋  warn No unreleased changesets were found, exiting.\n"
    kind: empty
  - args: [pre]
    exit: 1
    err: "🦋  error `enter`, `exit` or `snapshot` must be given after prerelease\n"
    kind: rejected
    need: choice:enter
    unsolved: true
  - args: [add]
    exit: 0
    out: "\e[?25l\e[36m🦋 \e[39m \e[1mWhich kind of change is it for a? (its version is 1.0.0)\e[22m \e[2m…\e[22m \n\e[36m▸\e[39m \e[36m\e[4mpatch\e[24m\e[39m\n  minor\n  major\e[3A\e[72G\e[?25h"
    kind: asked
    need: answer
  - args: [status]
    exit: 1
    err: "🦋  error Error: Failed to find where HEAD left \"main\". Does \"main\" exist?\n🦋  error    at getDivergedCommit (/usr/lib/tool/@changesets/git/dist/changesets-git.cjs.js:63:11)\n"
    kind: crashed
