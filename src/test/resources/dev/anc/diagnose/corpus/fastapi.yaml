tool: fastapi
version: "0.0.34"
framework: typer
runs:
  - args: [--version]
    exit: 0
    out: "FastAPI CLI version: 0.0.34\n"
    kind: clean
  - args: []
    exit: 2
    err: "Usage: fastapi [OPTIONS] COMMAND [ARGS]...\nTry 'fastapi -h' for help.\n╭─ Error ──────╮\n│ Missing command. │\n╰──────╯\n"
    kind: rejected
    need: known-command
  - args: [dev]
    exit: 1
    out: " ⚡️ Starting in development mode\n\n    Could not find a default file, please provide a path\n"
    kind: failed
    need: operand
  - args: [run, example.py]
    exit: 1
    out: " ⚡️ Starting in production mode\n\n    The path does not exist example.py\n"
    kind: failed
    need: file:example.py
  - args: [run, --port, example]
    exit: 2
    err: "Usage: fastapi run [OPTIONS] [path]\nTry 'fastapi run -h' for help.\n╭─ Error ──────╮\n│ Invalid value for '--port' (env var: 'PORT'): Input should be a valid │\n│ integer, unable to parse string as an integer │\n╰──────╯\n"
    kind: rejected
    need: value:integer
  - args: [run, --anc-no-such-option]
    exit: 2
    err: "Usage: fastapi run [OPTIONS] [path]\nTry 'fastapi run -h' for help.\n╭─ Error ──────╮\n│ No such option: --anc-no-such-option │\n╰──────╯\n"
    kind: rejected
    need: known-option:--anc-no-such-option
  - args: [anc-no-such-thing]
    exit: 2
    err: "Usage: fastapi [OPTIONS] COMMAND [ARGS]...\nTry 'fastapi -h' for help.\n╭─ Error ──────╮\n│ No such command 'anc-no-such-thing'. │\n╰──────╯\n"
    kind: rejected
    need: known-command
  - args: [run, --port]
    exit: 2
    err: "╭─ Error ──────╮\n│ Option '--port' requires an argument. │\n╰──────╯\n"
    kind: rejected
    need: option-value:--port
  - args: [run, a, b]
    exit: 2
    err: "Usage: fastapi run [OPTIONS] [path]\nTry 'fastapi run -h' for help.\n╭─ Error ──────╮\n│ Got unexpected extra argument(s) (b) │\n╰──────╯\n"
    kind: rejected
    need: fewer-operands
  - args: [run, a.py]
    exit: 1
    out: " ⚡️ Starting in production mode\n\n    Could not find an app in the module, try using --app\n"
    kind: failed
    need: option:--app
  - args: [--help]
    exit: 0
    out: " Usage: fastapi [OPTIONS] COMMAND [ARGS]...\n\n Runs apps. 😎\n"
    kind: usage
  - args: [run, a.py, --host, "127.0.0.1"]
    ending: hung
    out: " ⚡️ Starting in production mode\n\n 🐍 Using import string: a:app\n\n 🌐 Server started at http://127.0.0.1:8000\n    Documentation at http://127.0.0.1:8000/docs\n\n  Logs:\n"
    err: "INFO:    Started server process [5]\nINFO:    Waiting for application startup.\nINFO:    Application startup complete.\nINFO:    Uvicorn running on http://127.0.0.1:8000 (Press CTRL+C to quit)\n"
    kind: stopped
