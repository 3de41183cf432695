name: anc
description: Score a command-line tool on how well an AI agent can use it, and gate on the result.
branding:
  icon: terminal
  color: green

inputs:
  path:
    description: A project directory, an executable or a runnable jar. The default is the working directory.
  command:
    description: A command on PATH, in place of a path.
  bin:
    description: Which executable, where the project declares several.
  config:
    description: The config file. The default is .anc.toml in a project directory.
  audit-profile:
    description: human-tui, file-traversal, posix-utility or diagnostic-only.
  isolation:
    description: auto, sandbox, landlock or scratch.
  fail-on:
    description: warn, fail or never.
  min-score:
    description: Fail below this score.
  baseline:
    description: Count only rows that are worse than in this scorecard, a FILE or a git REV:PATH.
  sarif-file:
    description: Where to write the SARIF report. The default is in the runner's temporary folder.

outputs:
  score:
    description: The score, from 0 to 100.
    value: ${{ steps.anc.outputs.score }}
  exit-code:
    description: The gate's exit code. The step fails unless it is 0.
    value: ${{ steps.anc.outputs.exit-code }}
  scorecard:
    description: The path of the JSON scorecard.
    value: ${{ steps.anc.outputs.scorecard }}
  sarif-file:
    description: The path of the SARIF report.
    value: ${{ steps.anc.outputs.sarif-file }}

runs:
  using: composite
  steps:
    - id: anc
      shell: bash
      run: '"$GITHUB_ACTION_PATH/bin/github-action"'
      env:
        INPUT_PATH: ${{ inputs.path }}
        INPUT_COMMAND: ${{ inputs.command }}
        INPUT_BIN: ${{ inputs.bin }}
        INPUT_CONFIG: ${{ inputs.config }}
        INPUT_AUDIT_PROFILE: ${{ inputs.audit-profile }}
        INPUT_ISOLATION: ${{ inputs.isolation }}
        INPUT_FAIL_ON: ${{ inputs.fail-on }}
        INPUT_MIN_SCORE: ${{ inputs.min-score }}
        INPUT_BASELINE: ${{ inputs.baseline }}
        INPUT_SARIF_FILE: ${{ inputs.sarif-file }}
