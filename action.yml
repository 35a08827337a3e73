name: pitchbench gate
description: Compares your pitch estimator's accuracy and speed with those of another commit.

inputs:
  arguments:
    description: Options for 'pitchbench gate', one word to a line, such as --plugin=target/mine.jar.
    required: true
  build:
    description: A shell command that builds your estimator. It runs in both commits.
    default: ''
  against:
    description: The commit to compare with. The checkout must hold it, so give actions/checkout 'fetch-depth' 0.
    default: ${{ github.event.pull_request.base.sha || github.event.before }}
  artifact:
    description: The name under which the report is uploaded.
    default: pitchbench-gate

runs:
  using: composite
  steps:
    - name: Gate
      shell: bash
      run: '"$GITHUB_ACTION_PATH/.ci/gate-action"'
      env:
        ARGUMENTS: ${{ inputs.arguments }}
        BUILD: ${{ inputs.build }}
        AGAINST: ${{ inputs.against }}
    - uses: actions/upload-artifact@v4
      if: ${{ !cancelled() }}
      with:
        name: ${{ inputs.artifact }}
        path: target/gate
