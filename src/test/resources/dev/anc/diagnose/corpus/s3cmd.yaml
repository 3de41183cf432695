tool: s3cmd
version: "2.4.0"
framework: none
runs:
  - args: [--version]
    exit: 0
    out: "s3cmd version 2.4.0\n"
    kind: clean
  - args: [ls]
    exit: 78
    err: "ERROR: /tmp/.anc-probe/home/.s3cfg: Network is unreachable\nERROR: The configuration file is not available.\nERROR: Consider the --configure parameter to make one.\n"
    kind: failed
    need: file:~/.s3cfg
    unsolved: true
  - args: ["--access_key=a", "--secret_key=b", anc-no-such-thing]
    exit: 64
    err: "ERROR: Invalid command: anc-no-such-thing\n"
    kind: rejected
    need: known-command
  - args: [--anc-no-such-option]
    exit: 2
    err: "Usage: s3cmd [options] COMMAND [parameters]\n\ns3cmd: error: no such option: --anc-no-such-option\n"
    kind: rejected
    need: known-option:--anc-no-such-option
  - args: ["--access_key=a", "--secret_key=b", get]
    exit: 64
    err: "ERROR: Not enough parameters for the command 'get'\n"
    kind: rejected
    need: operand
  - args: [--configure]
    exit: 0
    out: "Enter new values, or accept the defaults with Enter.\n\nAccess Key: \nConfiguration aborted. Nothing was saved.\n"
    kind: asked
    need: answer
  - args: ["--access_key=a", "--secret_key=b", "--host=127.0.0.1:8765", --no-ssl, ls]
    exit: 1
    err: "ERROR: Error parsing xml: not well-formed (invalid token): line 1, column 0\n\nTraceback (most recent call last):\n  File \"/usr/lib/tool/s3cmd\", line 3627, in <module>\n"
    answered: 200
    kind: crashed
    need: server-answer
  - args: ["--access_key=a", "--secret_key=b", "--host=127.0.0.1:8765", --no-ssl, ls]
    exit: 70
    err: "ERROR: Error parsing xml: not well-formed (invalid token): line 1, column 0\nERROR: b'{}'\nERROR: S3 error: 401 (Unauthorized)\n"
    answered: 401
    kind: failed
    need: credential
  - args: ["--access_key=a", "--secret_key=b", "--host=api.example.test", ls]
    exit: 74
    err: "ERROR: [Errno -3] Temporary failure in name resolution\nERROR: Connection Error: Could not resolve the server's name.\n"
    network: true
    kind: failed
    need: network
  - args: ["--access_key=a", "--secret_key=b", mb, example]
    exit: 64
    err: "ERROR: Parameter problem: Expecting an S3 URI with only a bucket's name, not 'example'\n"
    kind: failed
