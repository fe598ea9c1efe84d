name: CI
on:
  pull_request:
  push:
    branches: [main]
permissions:
  contents: read
jobs:
  test:
    runs-on: ${{ matrix.os }}
    strategy:
      fail-fast: false
      matrix:
        os: [ubuntu-latest, windows-latest, macos-latest]
        node: [20, 24]
    steps:
      - uses: actions/checkout@v7
      - uses: actions/setup-node@v5
        with:
          node-version: ${{ matrix.node }}
      - run: npm ci
      - run: npm run test:all
      - run: npm run lint && npm run bundle -- --check
        if: runner.os == 'Linux'
  action:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v7
      - uses: ./
        id: lint
        with:
          scope: all
          fail-on: never
          annotations: false
      - name: It finds the faults of the examples, and no others
        run: test "$FOUND" = '3 1 1'
        env:
          FOUND: ${{ steps.lint.outputs.errors }} ${{ steps.lint.outputs.warnings }} ${{ steps.lint.outputs.notes }}
