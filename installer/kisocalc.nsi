; Installs for the current user, with no administrator's rights.
; installer/build.py defines VERSION, SOURCE (the built folder), ICON and OUTPUT.
Unicode true
ManifestDPIAware true
RequestExecutionLevel user
SetCompressor /SOLID lzma

!include LogicLib.nsh
!include MUI2.nsh
!define UNINSTALL_KEY "Software\Microsoft\Windows\CurrentVersion\Uninstall\KisoCalc"
!define FILE_TYPE "KisoCalc.Project"

Name "KisoCalc ${VERSION}"
OutFile "${OUTPUT}"
; Not a choice: uninstalling removes folders under it, so it must be the program's alone.
InstallDir "$LOCALAPPDATA\Programs\KisoCalc"

!define MUI_ICON "${ICON}"
!define MUI_UNICON "${ICON}"
!define MUI_FINISHPAGE_RUN "$INSTDIR\KisoCalc.exe"
!define MUI_WELCOMEPAGE_TEXT "$(Welcome)"
!insertmacro MUI_PAGE_WELCOME
!insertmacro MUI_PAGE_INSTFILES
!insertmacro MUI_PAGE_FINISH
!insertmacro MUI_UNPAGE_CONFIRM
!insertmacro MUI_UNPAGE_INSTFILES
!insertmacro MUI_LANGUAGE "Japanese"
!insertmacro MUI_LANGUAGE "English"

LangString Welcome ${LANG_JAPANESE} "KisoCalc をこのユーザー用にインストールします。$\r$\n$\r$\n本ソフトウェアは無保証です。計算結果を確認し，設計に責任を負うのは設計技術者です。$\r$\n$\r$\nQt（GNU LGPL バージョン3）などを使用しています。各ライセンスは，インストール先の licences フォルダにあります。"
LangString Welcome ${LANG_ENGLISH} "This installs KisoCalc for the current user.$\r$\n$\r$\nThis software comes with no warranty. The engineer checks its results, and answers for the design.$\r$\n$\r$\nIt uses Qt, under the GNU LGPL version 3, and other software. Their terms are installed in the folder licences."
LangString ProjectFile ${LANG_JAPANESE} "KisoCalc プロジェクト"
LangString ProjectFile ${LANG_ENGLISH} "KisoCalc project"
LangString StillRunning ${LANG_JAPANESE} "KisoCalc のウィンドウとコマンド（kisocalc-cli）をすべて終了してから，もう一度実行してください。"
LangString StillRunning ${LANG_ENGLISH} "Close every KisoCalc window and command (kisocalc-cli), and run this again."

; A program that is running cannot be opened for writing.
!macro RequireClosed PROGRAM
  ${If} ${FileExists} "$INSTDIR\${PROGRAM}"
    ClearErrors
    FileOpen $0 "$INSTDIR\${PROGRAM}" a
    ${If} ${Errors}
      MessageBox MB_OK|MB_ICONSTOP "$(StillRunning)" /SD IDOK
      Abort
    ${EndIf}
    FileClose $0
  ${EndIf}
!macroend

; The two programs share their libraries, so nothing is touched while either runs.
!macro RemoveProgram
  !insertmacro RequireClosed KisoCalc.exe
  !insertmacro RequireClosed kisocalc-cli.exe
  Delete "$INSTDIR\KisoCalc.exe"
  Delete "$INSTDIR\kisocalc-cli.exe"
  RMDir /r "$INSTDIR\_internal"
  RMDir /r "$INSTDIR\licences"
!macroend

!macro RefreshFileTypes
  System::Call "shell32::SHChangeNotify(i 0x08000000, i 0, p 0, p 0)"
!macroend

Section
  SetShellVarContext current
  !insertmacro RemoveProgram
  SetOutPath "$INSTDIR"
  File /r "${SOURCE}\*"
  WriteUninstaller "$INSTDIR\Uninstall.exe"
  CreateShortcut "$SMPROGRAMS\KisoCalc.lnk" "$INSTDIR\KisoCalc.exe"
  CreateShortcut "$DESKTOP\KisoCalc.lnk" "$INSTDIR\KisoCalc.exe"

  WriteRegStr HKCU "Software\Classes\.kiso" "" "${FILE_TYPE}"
  WriteRegStr HKCU "Software\Classes\${FILE_TYPE}" "" "$(ProjectFile)"
  WriteRegStr HKCU "Software\Classes\${FILE_TYPE}\DefaultIcon" "" "$INSTDIR\KisoCalc.exe,0"
  WriteRegStr HKCU "Software\Classes\${FILE_TYPE}\shell\open\command" "" '"$INSTDIR\KisoCalc.exe" "%1"'
  !insertmacro RefreshFileTypes

  WriteRegStr HKCU "${UNINSTALL_KEY}" "DisplayName" "KisoCalc"
  WriteRegStr HKCU "${UNINSTALL_KEY}" "DisplayVersion" "${VERSION}"
  WriteRegStr HKCU "${UNINSTALL_KEY}" "DisplayIcon" "$INSTDIR\KisoCalc.exe"
  WriteRegStr HKCU "${UNINSTALL_KEY}" "InstallLocation" "$INSTDIR"
  WriteRegStr HKCU "${UNINSTALL_KEY}" "UninstallString" '"$INSTDIR\Uninstall.exe"'
  WriteRegDWORD HKCU "${UNINSTALL_KEY}" "NoModify" 1
  WriteRegDWORD HKCU "${UNINSTALL_KEY}" "NoRepair" 1
SectionEnd

; Settings, autosaved work and the user's projects stay.
Section "Uninstall"
  SetShellVarContext current
  !insertmacro RemoveProgram
  Delete "$INSTDIR\Uninstall.exe"
  RMDir "$INSTDIR"
  Delete "$SMPROGRAMS\KisoCalc.lnk"
  Delete "$DESKTOP\KisoCalc.lnk"
  ReadRegStr $0 HKCU "Software\Classes\.kiso" ""
  StrCmp $0 "${FILE_TYPE}" 0 +2
    DeleteRegKey HKCU "Software\Classes\.kiso"
  DeleteRegKey HKCU "Software\Classes\${FILE_TYPE}"
  DeleteRegKey HKCU "${UNINSTALL_KEY}"
  !insertmacro RefreshFileTypes
SectionEnd
