tool: rclone
version: "1.60.1"
framework: cobra
runs:
  - args: [version]
    exit: 0
    out: "rclone v1.60.1-DEV\n- os/version: debian 12.11 (64 bit)\n"
    kind: clean
  - args: [ls]
    exit: 1
    err: "Usage:\n  rclone ls remote:path [flags]\n\nFlags:\nCommand ls needs at least 1 arguments: you gave 0: []\n"
    kind: rejected
    need: operand
  - args: [ls, "example:"]
    exit: 1
    err: "2026/12/25 04:22:51 NOTICE: Config file \"/tmp/.anc-probe/home/.config/rclone/rclone.conf\" not found - using the defaults\n2026/12/25 04:22:51 Failed to make a file system for \"example:\": didn't find the section in the config file\n"
    kind: failed
    need: config
  - args: [ls, example]
    exit: 3
    err: "2026/12/25 04:22:51 NOTICE: Config file \"/tmp/.anc-probe/home/.config/rclone/rclone.conf\" not found - using the defaults\n2026/12/25 04:22:51 ERROR : : error while listing: directory not found\n2026/12/25 04:22:51 Failed to ls with 2 errors: last error was: directory not found\n"
    kind: failed
    need: file:example
    unsolved: true
  - args: [listremotes]
    exit: 0
    err: "2026/12/25 04:22:51 NOTICE: Config file \"/tmp/.anc-probe/home/.config/rclone/rclone.conf\" not found - using the defaults\n"
    kind: empty
  - args: [config]
    exit: 1
    out: "No remotes found, make one?\nn) New remote\ns) Set configuration password\nq) Quit config\nn/s/q> "
    err: "2026/12/25 04:22:51 NOTICE: Config file \"/tmp/.anc-probe/home/.config/rclone/rclone.conf\" not found - using the defaults\n2026/12/25 04:22:51 Failed to read line: EOF\n"
    kind: asked
    need: answer
  - args: [lsd, ":http:", --http-url, "https://api.example.test", --retries, "1", --low-level-retries, "1"]
    exit: 5
    err: "2026/12/25 04:22:51 NOTICE: Config file \"/tmp/.anc-probe/home/.config/rclone/rclone.conf\" not found - using the defaults\n2026/12/25 04:22:51 ERROR : : error while listing: error while listing \"\": failed to readDir: Get \"https://api.example.test/\": dial tcp: lookup api.example.test on 127.0.0.53:53: dial udp 127.0.0.53:53: connect: network is unreachable\n"
    network: true
    kind: failed
    need: network
  - args: [lsd, ":webdav:", --webdav-url, "http://127.0.0.1:8765"]
    exit: 1
    err: "2026/12/25 04:22:51 NOTICE: Config file \"/tmp/.anc-probe/home/.config/rclone/rclone.conf\" not found - using the defaults\n2026/12/25 04:22:51 ERROR : : error while listing: couldn't list files: <!DOCTYPE HTML>\n<html lang=\"en\">\n</html>: 501 Unsupported method ('PROPFIND')\n"
    answered: 501
    kind: failed
    need: server-answer
  - args: [ls, ".", --anc-no-such-option]
    exit: 1
    err: "Error: unknown flag: --anc-no-such-option\nUsage:\n  rclone ls remote:path [flags]\n\n2026/12/25 04:22:52 Fatal error: unknown flag: --anc-no-such-option\n"
    kind: rejected
    need: known-option:--anc-no-such-option
  - args: [copy, a, b, -v]
    exit: 0
    err: "2026/12/25 04:22:52 NOTICE: Config file \"/tmp/.anc-probe/home/.config/rclone/rclone.conf\" not found - using the defaults\n2026/12/25 04:22:52 INFO  : a: Copied (new)\n2026/12/25 04:22:52 INFO  :\n"
    kind: clean
  - args: [config, dump]
    exit: 0
    out: "{}"
    err: "2026/12/25 04:22:52 NOTICE: Config file \"/tmp/.anc-probe/home/.config/rclone/rclone.conf\" not found - using the defaults\n"
    kind: empty
  - args: [mkdir, "/usr/example", --retries, "1"]
    exit: 1
    err: "2026/12/25 04:22:52 NOTICE: Config file \"/tmp/.anc-probe/home/.config/rclone/rclone.conf\" not found - using the defaults\n2026/12/25 04:22:52 ERROR : Attempt 1/1 failed with 1 errors and: mkdir /usr/example: read-only file system\n2026/12/25 04:22:52 Failed to mkdir: mkdir /usr/example: read-only file system\n"
    kind: blocked
    need: machine
  - args: [serve, http, ".", --addr, "127.0.0.1:8080"]
    ending: hung
    err: "2026/12/25 04:25:35 NOTICE: Config file \"/tmp/.anc-probe/home/.config/rclone/rclone.conf\" not found - using the defaults\n"
    kind: stopped
