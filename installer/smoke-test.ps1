# Installs, uses, upgrades and uninstalls KisoCalc. For PowerShell 7, on a machine that does not have it.
param([Parameter(Mandatory)][string]$Setup)
$ErrorActionPreference = "Stop"
$PSNativeCommandUseErrorActionPreference = $true

$installed = "$env:LOCALAPPDATA\Programs\KisoCalc"
$cli = "$installed\kisocalc-cli.exe"
if (Test-Path $installed) { throw "KisoCalc is installed already, and this test would remove it." }
$work = New-Item -ItemType Directory (Join-Path ([IO.Path]::GetTempPath()) "設計 計算 $PID")
$env:KISOCALC_HOME = "$work\home"
Set-Location $work

function Install-KisoCalc { (Start-Process $Setup /S -Wait -PassThru).ExitCode }
function Get-Installed { (Get-ChildItem -Recurse -File $installed).FullName -join "`n" }
function Wait-Until([string]$What, [scriptblock]$Condition) {
    foreach ($second in 1..180) {
        if (& $Condition) { return }
        Start-Sleep 1
    }
    throw "Waited in vain for $What."
}
function Assert-UpgradeRefused([string]$While) {
    $before = Get-Installed
    if ((Install-KisoCalc) -eq 0) { throw "The upgrade went ahead while $While ran." }
    if ((Get-Installed) -ne $before) { throw "A refused upgrade removed files while $While ran." }
}

if ((Install-KisoCalc) -ne 0) { throw "The installer failed." }
if (-not (Test-Path HKCU:\Software\Classes\.kiso)) { throw "The file type is missing." }

# The commands, with JSON through the pipe of a Japanese console.
& $cli example pier -o 橋.kiso
& $cli report 橋.kiso -o 計算書.pdf
if ((Get-Item 計算書.pdf).Length -lt 100kb) { throw "The sheets are too short." }
[Console]::OutputEncoding = [Text.Encoding]::GetEncoding(932)
$results = & $cli run 橋.kiso --json | ConvertFrom-Json
if (-not ($results.members.name -like "*橋脚*")) { throw "The JSON did not survive the pipe." }

# The window and its preview, which alone loads Qt PDF.
$window = Start-Process "$installed\KisoCalc.exe" 橋.kiso -PassThru
Wait-Until "the window" { $window.Refresh(); $window.MainWindowTitle -like "橋*KisoCalc" }
$shell = New-Object -ComObject WScript.Shell
Wait-Until "the focus" { $shell.AppActivate($window.Id) }
Start-Sleep 2
$shell.SendKeys("^+p")
Wait-Until "the preview" { $shell.AppActivate("計算書のプレビュー") }
$log = "$env:KISOCALC_HOME\errors.log"
if (Test-Path $log) { throw (Get-Content -Raw $log) }
Assert-UpgradeRefused "the window"
Stop-Process $window
$window.WaitForExit()

# Nobody reads this command's output yet, so it cannot end.
$start = [Diagnostics.ProcessStartInfo]::new($cli, "run 橋.kiso --json")
$start.WorkingDirectory = $work.FullName
$start.RedirectStandardOutput = $true
$command = [Diagnostics.Process]::Start($start)
Assert-UpgradeRefused "a command"
$null = $command.StandardOutput.ReadToEnd()
$command.WaitForExit()

$obsolete = New-Item "$installed\_internal\obsolete.dll"
if ((Install-KisoCalc) -ne 0) { throw "The upgrade failed." }
if (Test-Path $obsolete) { throw "The upgrade left a file of the old version." }
& $cli report 橋.kiso -o 計算書.pdf

Start-Process "$installed\Uninstall.exe" /S -Wait
Wait-Until "the program to be removed" { -not (Test-Path $installed) }
