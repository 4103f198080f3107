# A job downloads every action that it names before its first step, and fails whole if one has been withdrawn.
# An action that a local action names is downloaded only when its turn comes, so losing the reporter costs one step.
name: Classroom reporter
description: Reports the points to GitHub Classroom.

inputs:
  runners:
    description: Names, separated by commas. Each has its results in the variable NAME_RESULTS.
    required: true

runs:
  using: composite
  steps:
    - uses: classroom-resources/autograding-grading-reporter@v1
      with:
        runners: ${{ inputs.runners }}
