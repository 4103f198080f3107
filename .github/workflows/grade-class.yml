# Grades a class on several runners at once, hidden checks included, and joins the parts into one gradebook.
name: Grade a class

on:
  workflow_dispatch:
    inputs:
      repository:
        description: The repository with the submissions, as OWNER/NAME, if not this one. It needs the secret SUBMISSIONS_TOKEN.
        type: string
      path:
        description: The folder or zip of submissions, in that repository
        type: string
        default: submissions
      assignment:
        description: Only this assignment of course.toml
        type: string
      roster:
        description: The roster's path in that repository
        type: string
      marks:
        description: The path of the marks for written answers
        type: string
      shards:
        description: How many runners
        type: choice
        options: ['1', '2', '4', '8', '16']
        default: '4'

permissions:
  contents: read

env:
  SUBMISSIONS: ${{ inputs.path }}
  ASSIGNMENT: ${{ inputs.assignment }}
  ROSTER: ${{ inputs.roster }}
  MARKS: ${{ inputs.marks }}
  SHARDS: ${{ inputs.shards }}

jobs:
  build:
    runs-on: ubuntu-24.04
    timeout-minutes: 15
    outputs:
      shards: ${{ steps.plan.outputs.shards }}
    steps:
      - name: Refuse to show grades to the world
        if: ${{ !github.event.repository.private }}
        run: |
          echo "::error::Anyone can read a public repository's logs and artifacts. Grade from a private copy."
          exit 1
      - uses: actions/checkout@v7
        with:
          persist-credentials: false
      - uses: ./.github/actions/set-up
      - name: Number the shards
        id: plan
        run: echo "shards=[$(seq -s , "$SHARDS")]" >> "$GITHUB_OUTPUT"

      # Once, so that every shard is graded by the very same program and course.
      - name: Pack PopLab
        run: dotnet pack grader/PopLab.Cli --output "$RUNNER_TEMP/package"
      - uses: actions/upload-artifact@v7
        with:
          name: package
          path: ${{ runner.temp }}/package
          overwrite: true
          retention-days: 1

  grade:
    needs: build
    strategy:
      fail-fast: false
      matrix:
        shard: ${{ fromJSON(needs.build.outputs.shards) }}
    runs-on: ubuntu-24.04
    timeout-minutes: 60
    steps:
      - uses: actions/checkout@v7
        with:
          repository: ${{ inputs.repository || github.repository }}
          token: ${{ secrets.SUBMISSIONS_TOKEN || github.token }}
          path: class
          persist-credentials: false
      - uses: actions/setup-dotnet@v6
        with:
          dotnet-version: 10.0.x
      - uses: actions/download-artifact@v8
        with:
          name: package
          path: package
      - name: Install PopLab
        run: dotnet tool install PopLab --source package --tool-path tool
      - name: Grade
        env:
          SHARD: ${{ matrix.shard }}
        run: >-
          tool/poplab grade-class "class/$SUBMISSIONS" --shard "$SHARD/$SHARDS" --out "shards/$SHARD" --require-sandbox
          ${ASSIGNMENT:+--assignment "$ASSIGNMENT"}

      # A fault on one submission fails the step above, but the rest of the shard is graded.
      - uses: actions/upload-artifact@v7
        if: ${{ !cancelled() }}
        with:
          name: shard-${{ matrix.shard }}
          path: shards
          overwrite: true
          retention-days: 1

  merge:
    needs: [build, grade]
    if: ${{ !cancelled() && needs.build.result == 'success' }}
    runs-on: ubuntu-24.04
    timeout-minutes: 30
    steps:
      - uses: actions/checkout@v7
        with:
          repository: ${{ inputs.repository || github.repository }}
          token: ${{ secrets.SUBMISSIONS_TOKEN || github.token }}
          path: class
          persist-credentials: false
      - uses: actions/setup-dotnet@v6
        with:
          dotnet-version: 10.0.x
      - uses: actions/download-artifact@v8
        with:
          name: package
          path: package
      - uses: actions/download-artifact@v8
        with:
          pattern: shard-*
          path: shards
          merge-multiple: true
      - name: Install PopLab
        run: dotnet tool install PopLab --source package --tool-path tool
      - name: Merge
        run: tool/poplab merge shards/* --out grades ${ROSTER:+--roster "class/$ROSTER"} ${MARKS:+--marks "class/$MARKS"}
      - uses: actions/upload-artifact@v7
        if: ${{ !cancelled() }}
        with:
          name: grades
          path: grades
          overwrite: true
          retention-days: 14
