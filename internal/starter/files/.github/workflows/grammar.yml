# Checks the suites on every push and pull request.
name: grammar
on: [push, pull_request]
permissions:
  contents: read
env:
  # pgtest installs from a clone, and this is its git URL. A repository variable of the same
  # name comes first, but a pull request from a fork gets no variables, and needs this one.
  PGTEST_URL: ""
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
      - uses: actions/checkout@v6
        with:
          persist-credentials: false
      - uses: actions/setup-go@v6
        with:
          go-version: stable
          cache: false
      - name: Install pgtest
        id: install
        env:
          URL: ${{ vars.PGTEST_URL || env.PGTEST_URL }}
        run: |
          if [ -z "$URL" ]; then
            fix="Nothing was checked. Set PGTEST_URL, in .github/workflows/grammar.yml, to the git URL of pgtest."
            echo "$fix" >> "$GITHUB_STEP_SUMMARY"
            echo "::error::$fix"
            exit 1
          fi
          git clone --depth 1 -- "$URL" "$RUNNER_TEMP/pgtest"
          go install -C "$RUNNER_TEMP/pgtest" ./cmd/pgtest
      - run: pgtest lint
      - name: Check the suites
        run: pgtest run --shard "$SHARD" --format github --html reports/report.html
      # The step above gives the job its result, so these pass over exit code 1.
      - name: Write the summary and the JUnit report
        if: ${{ !cancelled() && steps.install.outcome == 'success' }}
        run: |
          mkdir -p reports
          pgtest run --shard "$SHARD" --format markdown >> "$GITHUB_STEP_SUMMARY" || test $? = 1
          pgtest run --shard "$SHARD" --format junit > reports/junit.xml || test $? = 1
      - uses: actions/upload-artifact@v7
        if: ${{ !cancelled() }}
        with:
          name: pgtest-${{ matrix.shard }}
          path: reports
