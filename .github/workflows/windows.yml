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
      - run: python installer/bootstrap.py build

      - name: Install, run Monte Carlo, write the sheets, open the window, uninstall
        run: |
          $PSNativeCommandUseErrorActionPreference = $true
          Start-Process (Get-Item dist\KisoCalc-*-setup.exe).FullName /S -Wait
          $installed = "$env:LOCALAPPDATA\Programs\KisoCalc"
          if (-not (Test-Path HKCU:\Software\Classes\.kiso)) { throw "The file type is missing." }
          Set-Location (New-Item -ItemType Directory "$env:RUNNER_TEMP\設計 計算")
          & "$installed\kisocalc-cli.exe" example bridge -o 橋.kiso
          & "$installed\kisocalc-cli.exe" report 橋.kiso -o 計算書.pdf
          if ((Get-Item 計算書.pdf).Length -lt 100kb) { throw "The sheets are too short." }

          $window = Start-Process "$installed\KisoCalc.exe" 橋.kiso -PassThru
          Start-Sleep 30
          $window.Refresh()
          if ($window.HasExited -or $window.MainWindowTitle -notlike "橋*KisoCalc") { throw "The window did not open." }
          if (Test-Path "$env:LOCALAPPDATA\KisoCalc\errors.log") { throw (Get-Content -Raw "$env:LOCALAPPDATA\KisoCalc\errors.log") }
          Stop-Process $window
          $window.WaitForExit()

          Start-Process "$installed\Uninstall.exe" /S -Wait
          Start-Sleep 10
          if (Test-Path "$installed\KisoCalc.exe") { throw "The program was not removed." }

      - uses: actions/upload-artifact@v4
        with:
          name: installer
          path: dist/KisoCalc-*-setup.exe
      - run: python installer/bootstrap.py test
