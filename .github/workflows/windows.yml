name: Windows installer

on:
  push:
    branches: [main]
  workflow_dispatch:

permissions:
  contents: read

jobs:
  build:
    runs-on: windows-latest
    timeout-minutes: 60
    defaults:
      run:
        shell: pwsh
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-python@v5
        with:
          python-version: "3.11"
      - run: choco install nsis --yes --no-progress
      - run: python installer/bootstrap.py test
      - run: python installer/bootstrap.py build
      - run: ./installer/smoke-test.ps1 (Get-Item dist/KisoCalc-*-setup.exe).FullName
      # Last, so that an installer is offered only if everything above has passed.
      - uses: actions/upload-artifact@v4
        with:
          name: installer
          path: dist/KisoCalc-*-setup.exe
