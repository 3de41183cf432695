tool: hf
version: "2.8.0"
framework: typer
runs:
  - args: [version]
    exit: 0
    out: "✓ hf version\n  version: 2.8.0\n"
    err: "Hint: The skill is not installed. Run `hf skills add -g` to teach it to your agents.\n"
    kind: clean
  - args: [auth, whoami]
    exit: 1
    err: "Hint: The skill is not installed. Run `hf skills add -g` to teach it to your agents.\nError: You are not logged in. Run `hf auth login` first.\n"
    kind: failed
    need: set-up:auth login
  - args: [download]
    exit: 0
    out: "Usage: hf download [OPTIONS] REPO_ID [FILENAMES]...\n\n  Downloads files.\n\nArguments:\n"
    err: "Hint: The skill is not installed. Run `hf skills add -g` to teach it to your agents.\n"
    kind: usage
  - args: [anc-no-such-thing]
    exit: 2
    err: "Hint: The skill is not installed. Run `hf skills add -g` to teach it to your agents.\nUsage: hf [OPTIONS] [COMMAND] [ARGS]...\nTry 'hf --help' for help.\n\nError: No such command 'anc-no-such-thing'.\n\nRun 'hf --help' for full details.\n"
    kind: rejected
    need: known-command
  - args: [models, ls]
    exit: 1
    err: "Hint: The skill is not installed. Run `hf skills add -g` to teach it to your agents.\nTraceback (most recent call last):\n  File \"/usr/lib/tool/hf\", line 8, in <module>\n    raise mapped_exc(message) from exc\nhttpx2.ConnectError: [Errno -3] Temporary failure in name resolution\n"
    network: true
    kind: crashed
    need: network
  - args: [models, info, a/b]
    exit: 1
    err: "Hint: The skill is not installed. Run `hf skills add -g` to teach it to your agents.\nTraceback (most recent call last):\n  File \"/usr/lib/tool/hf\", line 8, in <module>\nKeyError: 'id'\n"
    answered: 200
    kind: crashed
    need: server-answer
  - args: [auth, whoami]
    exit: 1
    err: "Hint: The skill is not installed. Run `hf skills add -g` to teach it to your agents.\nError: Invalid token. The one in the HF_TOKEN environment variable is not valid. It comes before `hf auth login`.\nHint: set HF_DEBUG=1 in the environment for a full traceback.\n"
    answered: 401
    kind: failed
    need: variable:HF_TOKEN
  - args: [models, ls]
    exit: 1
    err: "Hint: The skill is not installed. Run `hf skills add -g` to teach it to your agents.\nHTTP Error 500 while requesting GET http://127.0.0.1:8765/api/models\nRetrying in 1s [Retry 1/5].\nError: Server error '500 Internal Server Error' for url 'http://127.0.0.1:8765/api/models?limit=30'\nHint: set HF_DEBUG=1 in the environment for a full traceback.\n"
    answered: 500
    kind: failed
    need: server-answer
  - args: [models, ls]
    exit: 1
    err: "Traceback (most recent call last):\n  File \"/usr/lib/tool/hf\", line 5, in <module>\nAttributeError: 'list' object has no attribute 'get'\n"
    answered: 200
    kind: crashed
    need: server-answer
  - args: [models, ls, --limit, example]
    exit: 2
    err: "Hint: The skill is not installed. Run `hf skills add -g` to teach it to your agents.\nUsage: hf models ls [OPTIONS] [REPO_ID]\nTry 'hf models ls --help' for help.\n\nError: Invalid value for '--limit': 'example' is not a valid integer.\n"
    kind: rejected
    need: value:integer
  - args: [download, a, --repo-type, example]
    exit: 2
    err: "Hint: The skill is not installed. Run `hf skills add -g` to teach it to your agents.\nUsage: hf download [OPTIONS] REPO_ID [FILENAMES]...\nTry 'hf download --help' for help.\n\nError: Invalid value for '--type' / '--repo-type': 'example' is not one of 'model', 'dataset', 'space', 'kernel'.\n"
    kind: rejected
    need: choice:model
  - args: [auth, list]
    exit: 0
    err: "Hint: The skill is not installed. Run `hf skills add -g` to teach it to your agents.\nNo access tokens were found.\n"
    kind: empty
  - args: [cache, ls]
    exit: 1
    err: "Hint: The skill is not installed. Run `hf skills add -g` to teach it to your agents.\nError: The cache directory not found: /tmp/.anc-probe/home/.cache/huggingface/hub\nHint: set HF_DEBUG=1 in the environment for a full traceback.\n"
    kind: failed
    need: file:~/.cache/huggingface/hub
  - args: [auth, login]
    exit: 1
    err: "Hint: The skill is not installed. Run `hf skills add -g` to teach it to your agents.\nError: Login failed: Failed to get a device code from https://api.example.test/oauth/device: [Errno -3] Temporary failure in name resolution\nHint: set HF_DEBUG=1 in the environment for a full traceback.\n"
    network: true
    kind: failed
    need: network
  - args: [auth, switch, --token-name, example]
    exit: 1
    err: "Hint: The skill is not installed. Run `hf skills add -g` to teach it to your agents.\nError: Invalid value. The access token example was not found in /tmp/.anc-probe/home/.cache/huggingface/stored_tokens\nHint: set HF_DEBUG=1 in the environment for a full traceback.\n"
    kind: failed
    need: record
  - args: [env, --anc-no-such-option]
    exit: 2
    err: "Hint: The skill is not installed. Run `hf skills add -g` to teach it to your agents.\nUsage: hf env [OPTIONS]\nTry 'hf env --help' for help.\n\nError: No such option '--anc-no-such-option'.\n\nRun 'hf env --help' for full details.\n"
    kind: rejected
    need: known-option:--anc-no-such-option
