; Installs for the current user, with no administrator's rights. The script "build" gives the definitions.

Target amd64-unicode
; Large enough for the second copy of the program to cost next to nothing.
SetCompressor /SOLID lzma
SetCompressorDictSize 64
RequestExecutionLevel user
ManifestDPIAware true

!include FileFunc.nsh
!include LogicLib.nsh
!include MUI2.nsh
!include WinMessages.nsh
!include path.nsh

!define WINDOW "$INSTDIR\cutline-window.exe"
!define CLASSES "Software\Classes"
!define PICTURE "Cutline.Picture"
!define APPLICATION "${CLASSES}\Applications\cutline-window.exe"
!define UNINSTALL "Software\Microsoft\Windows\CurrentVersion\Uninstall\Cutline"
!define SHCNE_ASSOCCHANGED 0x08000000

Name "Cutline"
OutFile "${INSTALLER}"
InstallDir "$LOCALAPPDATA\Programs\Cutline"
InstallDirRegKey HKCU "${UNINSTALL}" "InstallLocation"
BrandingText "Cutline ${VERSION}"
VIProductVersion "${NUMBERS}.0"
VIAddVersionKey /LANG=0 "ProductName" "Cutline"
VIAddVersionKey /LANG=0 "FileDescription" "Cutline Setup"
VIAddVersionKey /LANG=0 "FileVersion" "${VERSION}"
VIAddVersionKey /LANG=0 "LegalCopyright" "Copyright The Cutline authors"

!define MUI_ICON "${ICON}"
!define MUI_UNICON "${ICON}"
!define MUI_FINISHPAGE_RUN "${WINDOW}"
!insertmacro MUI_PAGE_DIRECTORY
!insertmacro MUI_PAGE_INSTFILES
!insertmacro MUI_PAGE_FINISH
!insertmacro MUI_UNPAGE_CONFIRM
!insertmacro MUI_UNPAGE_INSTFILES

!insertmacro MUI_LANGUAGE English
!insertmacro MUI_LANGUAGE French
!insertmacro MUI_LANGUAGE German
!insertmacro MUI_LANGUAGE Japanese
!insertmacro MUI_LANGUAGE Spanish
LangString StillRunning ${LANG_ENGLISH} "Cutline is running. Quit it, then try again."
LangString StillRunning ${LANG_FRENCH} "Cutline est ouvert. Quittez-le, puis réessayez."
LangString StillRunning ${LANG_GERMAN} "Cutline läuft noch. Beenden Sie es und versuchen Sie es erneut."
LangString StillRunning ${LANG_JAPANESE} "Cutline が実行中です。終了してから、もう一度お試しください。"
LangString StillRunning ${LANG_SPANISH} "Cutline está abierto. Ciérrelo y vuelva a intentarlo."

; A running program's file cannot be opened for writing. It may hold unsaved work, so it is never ended for the user.
!macro WaitUntilClosed PROGRAM
  ${DoWhile} ${FileExists} "${PROGRAM}"
    ClearErrors
    FileOpen $0 "${PROGRAM}" a
    ${IfNot} ${Errors}
      FileClose $0
      ${Break}
    ${EndIf}
    ${IfNot} ${Cmd} `MessageBox MB_RETRYCANCEL|MB_ICONEXCLAMATION "$(StillRunning)" /SD IDCANCEL IDRETRY`
      Abort
    ${EndIf}
  ${Loop}
!macroend

!macro EachFile DO
  !insertmacro ${DO} cutline.exe
  !insertmacro ${DO} cutline-window.exe
  !insertmacro ${DO} LICENSE-APACHE.txt
  !insertmacro ${DO} LICENSE-MIT.txt
  !insertmacro ${DO} NOTICES.txt
!macroend

!macro Unpack NAME
  File "${FILES}/${NAME}"
!macroend

!macro Remove NAME
  Delete "$INSTDIR\${NAME}"
!macroend

!macro EachExtension DO
  !define EACH ${DO}
  !include "${FILES}/extensions.nsh"
  !undef EACH
!macroend

; Cutline joins "Open with", and becomes no type's default.
!macro Offer EXTENSION
  WriteRegStr HKCU "${CLASSES}\${EXTENSION}\OpenWithProgids" "${PICTURE}" ""
  WriteRegStr HKCU "${APPLICATION}\SupportedTypes" "${EXTENSION}" ""
!macroend

!macro Withdraw EXTENSION
  DeleteRegValue HKCU "${CLASSES}\${EXTENSION}\OpenWithProgids" "${PICTURE}"
  DeleteRegKey /ifempty HKCU "${CLASSES}\${EXTENSION}\OpenWithProgids"
  DeleteRegKey /ifempty HKCU "${CLASSES}\${EXTENSION}"
!macroend

!macro TellExplorer
  System::Call "shell32::SHChangeNotify(i ${SHCNE_ASSOCCHANGED}, i 0, p 0, p 0)"
  SendMessage ${HWND_BROADCAST} ${WM_SETTINGCHANGE} 0 "STR:Environment" /TIMEOUT=2000
!macroend

Section
  !insertmacro WaitUntilClosed "${WINDOW}"
  !insertmacro WaitUntilClosed "$INSTDIR\cutline.exe"
  SetOutPath "$INSTDIR"
  !insertmacro EachFile Unpack
  WriteUninstaller "$INSTDIR\uninstall.exe"
  CreateShortcut "$SMPROGRAMS\Cutline.lnk" "${WINDOW}"

  WriteRegStr HKCU "${CLASSES}\${PICTURE}\DefaultIcon" "" "${WINDOW},0"
  WriteRegStr HKCU "${CLASSES}\${PICTURE}\shell\open\command" "" '"${WINDOW}" "%1"'
  WriteRegStr HKCU "${APPLICATION}" "FriendlyAppName" "Cutline"
  WriteRegStr HKCU "${APPLICATION}\shell\open\command" "" '"${WINDOW}" "%1"'
  !insertmacro EachExtension Offer
  !insertmacro AddToPath "$INSTDIR"

  WriteRegStr HKCU "${UNINSTALL}" "DisplayName" "Cutline"
  WriteRegStr HKCU "${UNINSTALL}" "DisplayVersion" "${VERSION}"
  WriteRegStr HKCU "${UNINSTALL}" "DisplayIcon" "${WINDOW},0"
  WriteRegStr HKCU "${UNINSTALL}" "Publisher" "The Cutline authors"
  WriteRegStr HKCU "${UNINSTALL}" "InstallLocation" "$INSTDIR"
  WriteRegStr HKCU "${UNINSTALL}" "UninstallString" '"$INSTDIR\uninstall.exe"'
  WriteRegStr HKCU "${UNINSTALL}" "QuietUninstallString" '"$INSTDIR\uninstall.exe" /S'
  WriteRegDWORD HKCU "${UNINSTALL}" "NoModify" 1
  WriteRegDWORD HKCU "${UNINSTALL}" "NoRepair" 1
  ${GetSize} "$INSTDIR" "/S=0K /G=0" $0 $1 $2
  WriteRegDWORD HKCU "${UNINSTALL}" "EstimatedSize" $0
  !insertmacro TellExplorer
SectionEnd

; Removes by name what was installed. Settings, drafts and the journal are elsewhere, and stay.
Section Uninstall
  !insertmacro WaitUntilClosed "${WINDOW}"
  !insertmacro WaitUntilClosed "$INSTDIR\cutline.exe"
  !insertmacro EachFile Remove
  Delete "$INSTDIR\uninstall.exe"
  RMDir "$INSTDIR"
  Delete "$SMPROGRAMS\Cutline.lnk"

  !insertmacro EachExtension Withdraw
  DeleteRegKey HKCU "${CLASSES}\${PICTURE}"
  DeleteRegKey HKCU "${APPLICATION}"
  DeleteRegKey HKCU "${UNINSTALL}"
  !insertmacro RemoveFromPath "$INSTDIR"
  !insertmacro TellExplorer
SectionEnd
