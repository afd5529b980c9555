name: ci
on: [push, pull_request]
permissions:
  contents: read
jobs:
  code:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v6
        with:
          persist-credentials: false
      - uses: actions/setup-go@v6
        with:
          go-version-file: go.mod
      - run: .ci/run
  suites:
    runs-on: ubuntu-latest
    strategy:
      fail-fast: false
      matrix:
        shard: [1, 2]
    env:
      SHARD: ${{ matrix.shard }}/${{ strategy.job-total }}
    steps:
      - uses: actions/checkout@v6
        with:
          persist-credentials: false
      - uses: actions/setup-go@v6
        with:
          go-version-file: go.mod
      - run: go install ./cmd/pgtest
      - name: Check the suites
        run: pgtest run --shard "$SHARD" --format github --html reports/report.html
      # The step above gives the job its result, so these pass over exit code 1.
      - name: Write the summary and the JUnit report
        if: ${{ !cancelled() }}
        run: |
          mkdir -p reports
          pgtest run --shard "$SHARD" --format markdown >> "$GITHUB_STEP_SUMMARY" || test $? = 1
          pgtest run --shard "$SHARD" --format junit > reports/junit.xml || test $? = 1
      - uses: actions/upload-artifact@v7
        if: ${{ !cancelled() }}
        with:
          name: pgtest-${{ matrix.shard }}
          path: reports
