tool: codecovcli
version: "11.2.2"
framework: click
runs:
  - args: [--version]
    exit: 0
    out: "codecovcli, version 11.2.2\n"
    kind: clean
  - args: []
    exit: 2
    err: "Usage: codecovcli [OPTIONS] COMMAND [ARGS]...\n\nOptions:\n  --auto-load-params-from [circleci|githubactions|gitlabci|bitbucket|bitrise|appveyor|woodpecker|heroku|droneci|buildkite|azurepipelines|jenkins|cirrusci|teamcity|travis|awscodebuild|googlecloudbuild|local]\n"
    kind: rejected
    need: known-command
  - args: [create-commit]
    exit: 2
    err: "info - 2026-12-25 04:23:19,702 -- found the ci service: local\nwarning - 2026-12-25 04:23:19,717 -- No config file was found. Ignoring it.\nUsage: codecovcli create-commit [OPTIONS]\nTry 'codecovcli create-commit --help' for help.\n\nError: Missing option '-C' / '--sha' / '--commit-sha'.\n"
    kind: rejected
    need: option:--sha
  - args: [anc-no-such-thing]
    exit: 2
    err: "Usage: codecovcli [OPTIONS] COMMAND [ARGS]...\nTry 'codecovcli --help' for help.\n\nError: No such command 'anc-no-such-thing'.\n"
    kind: rejected
    need: known-command
  - args: [--auto-load-params-from, example, create-commit]
    exit: 2
    err: "Usage: codecovcli [OPTIONS] COMMAND [ARGS]...\nTry 'codecovcli --help' for help.\n\nError: Invalid value for '--auto-load-params-from': 'example' is not one of 'circleci', 'githubactions', 'local'.\n"
    kind: rejected
    need: choice:circleci
  - args: [-u, "https://api.example.test", create-commit, -C, "1111111111111111111111111111111111111111", -r, a/b, -t, x, --git-service, github]
    exit: 1
    err: "info - 2026-12-25 04:23:46,796 -- found the ci service: local\nTraceback (most recent call last):\n  File \"/usr/lib/tool/codecovcli\", line 8, in <module>\n    raise Exception(f\"{message}\")\nException: The request failed too many times. URL: https://api.example.test/upload/github/a::::b/commits\n"
    network: true
    kind: crashed
    need: network
  - args: [-u, "http://127.0.0.1:8765", create-commit, -C, "1111111111111111111111111111111111111111", -r, a/b, -t, x, --git-service, github]
    exit: 0
    err: "info - 2026-12-25 04:23:51,182 -- found the ci service: local\nwarning - 2026-12-25 04:23:51,208 -- No config file was found. Ignoring it.\ninfo - 2026-12-25 04:23:51,209 -- Using a token for the protected branch `None`\nerror - 2026-12-25 04:23:51,230 -- Creating the commit failed: {}\n"
    answered: 401
    kind: failed
    need: credential
    unsolved: true
  - args: [-u, "http://127.0.0.1:8765", create-commit, -C, "1111111111111111111111111111111111111111", -r, a/b, -t, x, --git-service, github]
    exit: 0
    err: "info - 2026-12-25 04:23:52,068 -- found the ci service: local\nwarning - 2026-12-25 04:23:52,085 -- No config file was found. Ignoring it.\ninfo - 2026-12-25 04:23:52,086 -- Using a token for the protected branch `None`\ninfo - 2026-12-25 04:23:52,103 -- Creating the commit is complete\n"
    answered: 200
    kind: clean
  - args: [-u, "http://127.0.0.1:8765", create-commit, -C, "1111111111111111111111111111111111111111", -r, example, -t, x]
    exit: 1
    err: "info - 2026-12-25 04:23:52,956 -- found the ci service: local\nTraceback (most recent call last):\n  File \"/usr/lib/tool/codecovcli\", line 8, in <module>\n    raise ValueError(\"The given slug is invalid\")\nValueError: The given slug is invalid\n"
    kind: crashed
  - args: [pr-base-picking, --anc-no-such-option]
    exit: 2
    err: "info - 2026-12-25 04:23:53,808 -- found the ci service: local\nwarning - 2026-12-25 04:23:53,824 -- No config file was found. Ignoring it.\nUsage: codecovcli pr-base-picking [OPTIONS]\nTry 'codecovcli pr-base-picking --help' for help.\n\nError: No such option '--anc-no-such-option'.\n"
    kind: rejected
    need: known-option:--anc-no-such-option
  - args: [process-test-results]
    exit: 1
    err: "info - 2026-12-25 04:23:58,454 -- found the ci service: local\nwarning - 2026-12-25 04:23:58,463 -- No config file was found. Ignoring it.\nError: No JUnit XML files were found. Be sure to specify them with the --file option.\n"
    kind: failed
    need: option:--file
