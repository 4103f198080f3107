name: Set up
description: Installs the SDK that global.json asks for, and restores the cache of packages.

runs:
  using: composite
  steps:
    - uses: actions/setup-dotnet@v6
      with:
        global-json-file: global.json
    - uses: actions/cache@v6
      with:
        path: ~/.nuget/packages
        key: nuget-${{ runner.os }}-${{ runner.arch }}-${{ github.job }}-${{ hashFiles('Directory.Packages.props', 'global.json') }}
        restore-keys: nuget-${{ runner.os }}-${{ runner.arch }}-
