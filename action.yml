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
    description: serious, warn, fail or never.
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
    - id: before
      shell: bash
      run: |
        sum=$(cd "$GITHUB_ACTION_PATH" && find pom.xml SKILL.md principles schema src/main -type f | sort | xargs cat | git hash-object --stdin)
        printf 'source=%s\njava-home=%s\n' "$sum" "${JAVA_HOME:-}" >>"$GITHUB_OUTPUT"
    - id: java
      uses: actions/setup-java@v5
      with:
        distribution: temurin
        java-version: 17
        overwrite-settings: false
    # The job's own tool and its later steps keep the Java that they had.
    - if: steps.before.outputs.java-home
      shell: bash
      run: |
        echo "JAVA_HOME=$BEFORE" >>"$GITHUB_ENV"
        echo "$BEFORE/bin" >>"$GITHUB_PATH"
      env:
        BEFORE: ${{ steps.before.outputs.java-home }}
    - id: cache
      uses: actions/cache/restore@v5
      with:
        path: ${{ runner.temp }}/anc-build
        key: anc-${{ steps.before.outputs.source }}
    - if: steps.cache.outputs.cache-hit != 'true'
      shell: bash
      run: '"$GITHUB_ACTION_PATH/bin/install" "$RUNNER_TEMP/anc-build"'
      env:
        JAVA_HOME: ${{ steps.java.outputs.path }}
    # Saved before the gate, since a job that fails saves nothing at its end.
    - if: steps.cache.outputs.cache-hit != 'true'
      uses: actions/cache/save@v5
      with:
        path: ${{ runner.temp }}/anc-build
        key: anc-${{ steps.before.outputs.source }}
    # GitHub's images have no bubblewrap. Without it Ubuntu 24.04 gives Landlock, and 22.04 nothing.
    - if: runner.os == 'Linux' && inputs.isolation != 'scratch' && inputs.isolation != 'landlock'
      shell: bash
      run: |
        command -v bwrap >/dev/null ||
          { sudo -n apt-get update -qq && sudo -n apt-get install -y -qq --no-install-recommends bubblewrap; } ||
          echo "::notice::bubblewrap could not be installed, so anc uses the next level of isolation"
    - id: anc
      shell: bash
      run: '"$GITHUB_ACTION_PATH/bin/github-action"'
      env:
        ANC_JAVA_HOME: ${{ steps.java.outputs.path }}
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
