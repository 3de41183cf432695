tool: backlog
version: "1.52.0"
framework: commander
runs:
  - args: [--version]
    exit: 0
    out: "1.52.0\n"
    kind: clean
  - args: [task, list]
    exit: 1
    err: "No project was found. Run `backlog init` to make one.\n"
    kind: failed
    need: set-up:init
  - args: [task, create]
    exit: 1
    err: "error: missing required argument 'title'\n"
    kind: rejected
    need: operand
  - args: [anc-no-such-thing]
    exit: 1
    err: "error: unknown command 'anc-no-such-thing'\nRun with --help to see the fields and examples.\n"
    kind: rejected
    need: known-command
  - args: [task, list, --anc-no-such-option]
    exit: 1
    err: "error: unknown option '--anc-no-such-option'\nRun with --help to see the fields and examples.\n"
    kind: rejected
    need: known-option:--anc-no-such-option
  - args: [init]
    exit: 0
    out: "\e[?25l\e[90m│\e[39m\n\e[36m◆\e[39m  Project name:\n\e[36m│\e[39m  \e[7m\e[8m_\e[28m\e[27m\n\e[36m└\e[39m\n"
    kind: asked
    need: answer
  - args: [init, example, --defaults]
    exit: 0
    out: "│\n◇  Summary ──────╮\n"
    err: "Warning: remoteOperations is on but no git remotes are configured. They are skipped until you add one, or run 'backlog config set remoteOperations false'.\n"
    kind: clean
  - args: [task, list, --plain]
    exit: 0
    out: "No tasks were found.\n"
    kind: empty
  - args: [task, view, "1", --plain]
    exit: 1
    err: "Task 1 not found. Only the working copy is read; use 'backlog browser' to see other branches.\n"
    kind: failed
    need: record
  - args: [task, create, "Fix failed login"]
    exit: 0
    out: "Created task TASK-1\nFile: /tmp/.anc-probe/work/backlog/tasks/task-1 - Fix-failed-login.md\n"
    kind: clean
  - args: [task, create, a, --priority, example]
    exit: 1
    err: "Invalid priority: example. The valid values are: High, Medium, Low\n"
    kind: failed
    need: choice:High
  - args: [config, get, example]
    exit: 1
    err: "Unknown config key: example\nAvailable keys: defaultEditor, projectName, defaultAssignee\n"
    kind: failed
    need: choice:defaultEditor
  - args: [task, list, --status]
    exit: 1
    err: "error: option '-s, --status <status>' argument missing\nRun with --help to see the fields and examples.\n"
    kind: rejected
    need: option-value:--status
  - args: [task, archive, "1"]
    exit: 1
    err: "Task 1 not found. Only the working copy is read; use 'backlog browser' to see other branches.\n"
    kind: failed
    need: record
  - args: [search, example, --plain]
    exit: 0
    out: "No results found.\n"
    kind: empty
