name: Test

on:
  push:
    branches: [main]
  pull_request:

permissions:
  contents: read

jobs:
  lint:
    runs-on: ubuntu-latest
    timeout-minutes: 20
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-node@v4
        with:
          node-version: 20
          cache: npm
      - run: make lint

  test:
    strategy:
      fail-fast: false
      matrix:
        os: [ubuntu-latest, macos-latest]
    runs-on: ${{ matrix.os }}
    timeout-minutes: 20
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-node@v4
        with:
          node-version: 20
          cache: npm
      # On Ubuntu, `make test` unpacks these itself from the system's packages.
      - name: Install Neovim and the tools that the specs use
        if: runner.os == 'macOS'
        run: brew install neovim luajit luarocks ripgrep fd
      - run: make test
      - name: Check that the committed Lua is current
        run: test -z "$(git status --porcelain -- lua plugin)"
