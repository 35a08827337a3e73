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
    description: The commit to compare with. By default it is the one that the pull request or the push builds on.
    default: ''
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
        BEFORE: ${{ github.event.merge_group.base_sha || github.event.before }}
        BASE_BRANCH: ${{ github.event.pull_request.base.ref || github.event.repository.default_branch }}
    - uses: actions/upload-artifact@v4
      if: ${{ !cancelled() }}
      with:
        name: ${{ inputs.artifact }}
        path: target/gate
        if-no-files-found: ignore
