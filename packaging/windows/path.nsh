; The user's PATH. NSIS's strings are short, so a PATH that does not fit in one is left as it is, never cut.

!include WordFunc.nsh

; Reads the PATH into $0, and gives $1 the number of characters that could still be added to it.
!macro ReadPath
  ClearErrors
  ReadRegStr $0 HKCU "Environment" "Path"
  StrLen $1 $0
  IntOp $1 ${NSIS_MAX_STRLEN} - $1
  IntOp $1 $1 - 4
  ${If} ${Errors}
    ; One that is too long fails to read just as a missing one does.
    StrCpy $2 0
    ${Do}
      EnumRegValue $3 HKCU "Environment" $2
      IntOp $2 $2 + 1
      ${IfThen} $3 == "Path" ${|} StrCpy $1 0 ${|}
    ${LoopUntil} $3 == ""
  ${EndIf}
!macroend

!macro AddToPath FOLDER
  !insertmacro ReadPath
  StrLen $2 "${FOLDER}"
  ${WordReplace} ";$0;" ";${FOLDER};" ";" "+" $3
  ${If} $1 > $2
  ${AndIf} $3 == ";$0;"
    ${IfThen} $0 != "" ${|} StrCpy $0 "$0;" ${|}
    WriteRegExpandStr HKCU "Environment" "Path" "$0${FOLDER}"
  ${EndIf}
!macroend

!macro RemoveFromPath FOLDER
  !insertmacro ReadPath
  ${WordReplace} ";$0;" ";${FOLDER};" ";" "+" $3
  ${If} $1 > 0
  ${AndIf} $3 != ";$0;"
    StrCpy $3 $3 -1 1
    ${If} $3 == ""
      DeleteRegValue HKCU "Environment" "Path"
    ${Else}
      WriteRegExpandStr HKCU "Environment" "Path" $3
    ${EndIf}
  ${EndIf}
!macroend
