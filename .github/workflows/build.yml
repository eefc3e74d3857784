name: Test and package

on:
  push:
    branches: [main]
    tags: ["v*"]
  pull_request:

permissions:
  contents: read

jobs:
  build:
    strategy:
      fail-fast: false
      matrix:
        # A .deb installs on systems as new as the one that built it, so that one is old.
        os: [ubuntu-22.04, macos-latest, windows-latest]
    runs-on: ${{ matrix.os }}
    timeout-minutes: 90
    defaults:
      run:
        shell: bash
    env:
      CARGO_INCREMENTAL: "0"
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-node@v4
        with:
          node-version: 22
          cache: npm
          cache-dependency-path: ui/package-lock.json
      - uses: Swatinem/rust-cache@v2
      - run: scripts/test
      - if: ${{ !cancelled() }}
        run: scripts/package
      - if: ${{ !cancelled() }}
        uses: actions/upload-artifact@v4
        with:
          name: skillporch-${{ runner.os }}
          path: target/packages/
          if-no-files-found: error
