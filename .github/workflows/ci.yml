name: CI

on:
  push:
    branches: [main]
  pull_request:
  workflow_dispatch:

permissions:
  contents: read

jobs:
  verify:
    runs-on: ubuntu-latest
    # Debian packages Chromium and its driver as plain programs; Ubuntu has them only as snaps.
    container: debian:bookworm
    timeout-minutes: 30
    strategy:
      fail-fast: false
      matrix:
        java: [17, 25]
    steps:
      - run: apt-get update -q && apt-get install -q -y --no-install-recommends git ca-certificates curl unzip
      - uses: actions/checkout@v4
        with:
          fetch-depth: 0
      - uses: actions/setup-java@v4
        with:
          distribution: temurin
          java-version: ${{ matrix.java }}
          cache: maven
      # In a container, HOME is not the user's home. setup-java caches $HOME/.m2, so Maven must use that one.
      - run: |
          git config --global --add safe.directory "$GITHUB_WORKSPACE"
          BASE=$(.ci/base-commit)
          BASE=$BASE MAVEN_OPTS=-Duser.home=$HOME .ci/run
        env:
          BEFORE: ${{ github.event.merge_group.base_sha || github.event.before }}
          BASE_BRANCH: ${{ github.event.pull_request.base.ref || github.event.repository.default_branch }}
      - name: Show the gate's summary
        if: ${{ !cancelled() && hashFiles('target/gate/summary.md') != '' }}
        run: cat target/gate/summary.md >>"$GITHUB_STEP_SUMMARY"
      - uses: actions/upload-artifact@v4
        if: ${{ !cancelled() }}
        with:
          name: gate-jdk-${{ matrix.java }}
          path: target/gate

  # Runs the action as a user would, on the example plugin.
  action:
    if: ${{ github.event_name == 'pull_request' }}
    runs-on: ubuntu-latest
    timeout-minutes: 20
    steps:
      - uses: actions/checkout@v4
        with:
          fetch-depth: 0
      - uses: actions/setup-java@v4
        with:
          distribution: temurin
          java-version: 17
          cache: maven
      - uses: ./
        with:
          build: ./mvnw -B -q -f examples/maven -DskipTests package
          arguments: |
            --plugin=examples/maven/target/classes
            --condition=pink:snr=10
