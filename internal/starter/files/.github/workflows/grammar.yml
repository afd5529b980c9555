# Checks the suites on every push and pull request.
# pgtest installs from a clone: set the repository variable PGTEST_URL to its git URL.
name: grammar
on: [push, pull_request]
permissions:
  contents: read
jobs:
  suites:
    runs-on: ubuntu-latest
    strategy:
      fail-fast: false
      matrix:
        shard: [1] # to split a long run, list more: [1, 2, 3, 4]
    env:
      SHARD: ${{ matrix.shard }}/${{ strategy.job-total }}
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
      - name: Check the suites
        run: pgtest run --shard "$SHARD" --format github --html reports/report.html
      # The step above gives the job its result, so these pass over exit code 1.
      - name: Write the summary and the JUnit report
        if: ${{ !cancelled() }}
        run: |
          mkdir -p reports
          pgtest run --shard "$SHARD" --format markdown >> "$GITHUB_STEP_SUMMARY" || test $? = 1
          pgtest run --shard "$SHARD" --format junit > reports/junit.xml || test $? = 1
      - uses: actions/upload-artifact@v4
        if: ${{ !cancelled() }}
        with:
          name: pgtest-${{ matrix.shard }}
          path: reports
