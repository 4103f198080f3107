# A diff of numbers is hard to judge, so this plots the pull request's snapshots over those of its base.
name: Review snapshots

on:
  pull_request:
    paths: ['exercises/**/*.verified.txt']

permissions:
  contents: read

jobs:
  review:
    runs-on: ubuntu-24.04
    timeout-minutes: 15
    steps:
      - uses: actions/checkout@v7
        with:
          # The commit is a trial merge, whose first parent is the base.
          fetch-depth: 2
          persist-credentials: false
      - uses: ./.github/actions/set-up
      - name: Build
        run: dotnet build grader/PopLab.Cli

      # The page draws what the reference gives, which is the pull request's change only if the two agree.
      - name: Check that the snapshots match the reference
        run: dotnet run --no-build --project grader/PopLab.Cli -- approve --check

      - name: Draw them over the base's
        id: draw
        run: |
          git restore --source 'HEAD^1' -- 'exercises/*.verified.txt'
          code=0
          dotnet run --no-build --project grader/PopLab.Cli -- approve --check --out "$RUNNER_TEMP/review" > "$RUNNER_TEMP/changes.txt" || code=$?
          cat "$RUNNER_TEMP/changes.txt"
          if [ "$code" = 0 ]; then
            echo "No snapshot moved enough to be drawn." >> "$GITHUB_STEP_SUMMARY"
          else
            [ "$code" = 1 ]
            [ -f "$RUNNER_TEMP/review/review.html" ]
            { printf '## Changed snapshots\n\n'; sed -n '/\.verified\.txt/s/^/    /p' "$RUNNER_TEMP/changes.txt"; } >> "$GITHUB_STEP_SUMMARY"
            echo "drawn=true" >> "$GITHUB_OUTPUT"
          fi

      - name: Upload the review page
        id: page
        if: steps.draw.outputs.drawn == 'true'
        uses: actions/upload-artifact@v7
        with:
          path: ${{ runner.temp }}/review/review.html
          archive: false
          overwrite: true

      - name: Link to it
        if: steps.draw.outputs.drawn == 'true'
        env:
          PAGE: ${{ steps.page.outputs.artifact-url }}
        run: echo "**[Open the review page]($PAGE)**" >> "$GITHUB_STEP_SUMMARY"
