# A tag such as v1.2.0 packs the tool for each platform, tries it there, and drafts a release.
name: Release

on:
  push:
    tags: ['v[0-9]+.[0-9]+.[0-9]+*']

permissions:
  contents: read

defaults:
  run:
    shell: bash

jobs:
  pack:
    strategy:
      matrix:
        include:
          - { os: ubuntu-24.04, rid: linux-x64 }
          - { os: ubuntu-24.04-arm, rid: linux-arm64 }
          - { os: windows-2025, rid: win-x64 }
          - { os: macos-15, rid: osx-arm64 }
    runs-on: ${{ matrix.os }}
    timeout-minutes: 20
    env:
      RID: ${{ matrix.rid }}
    steps:
      - uses: actions/checkout@v7
        with:
          persist-credentials: false
      - uses: ./.github/actions/set-up
      - name: Pack
        run: dotnet pack grader/PopLab.Cli --runtime "$RID" "-p:Version=${GITHUB_REF_NAME#v}" --output "artifacts/release/poplab-$RID"
      - name: Grade the reference with the installed tool
        run: |
          dotnet tool install PopLab --version "${GITHUB_REF_NAME#v}" --source "artifacts/release/poplab-$RID" --tool-path artifacts/tool
          artifacts/tool/poplab grade reference --fail-under 100
      - uses: actions/upload-artifact@v7
        with:
          name: ${{ matrix.rid }}
          path: artifacts/release
          if-no-files-found: error

  release:
    needs: pack
    runs-on: ubuntu-24.04
    timeout-minutes: 10
    permissions:
      contents: write
    steps:
      - uses: actions/download-artifact@v8
        with:
          merge-multiple: true

      # Every platform's package has the same file name, which NuGet relies on, so each goes in a zip of its own.
      - name: Draft the release
        env:
          GH_TOKEN: ${{ github.token }}
        run: |
          for folder in poplab-*; do zip --recurse-paths "$folder.zip" "$folder"; done
          gh release create "$GITHUB_REF_NAME" poplab-*.zip --repo "$GITHUB_REPOSITORY" --draft --verify-tag --generate-notes \
            --notes "Unzip the package for your platform, then run: dotnet tool install --global PopLab --source FOLDER"
