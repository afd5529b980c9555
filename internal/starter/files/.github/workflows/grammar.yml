# Checks the suites on every push and pull request.
# pgtest installs from a clone: set the repository variable PGTEST_URL to its git URL.
name: grammar
on: [push, pull_request]
permissions:
  contents: read
jobs:
  suites:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-go@v5
        with:
          go-version: stable
          cache: false
      - name: Install pgtest
        env:
          PGTEST_URL: ${{ vars.PGTEST_URL }}
        run: |
          git clone --depth 1 -- "${PGTEST_URL:?Set the repository variable PGTEST_URL to the git URL of pgtest}" "$RUNNER_TEMP/pgtest"
          go install -C "$RUNNER_TEMP/pgtest" ./cmd/pgtest
      - run: pgtest lint
      - run: pgtest run
