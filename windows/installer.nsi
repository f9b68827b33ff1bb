; scripts/package-windows defines VERSION, FILES, ICON, REMOVALS and OUTPUT.

Target amd64-unicode
!include MUI2.nsh

Name Homeward
OutFile "${OUTPUT}"
InstallDir "$LOCALAPPDATA\Programs\Homeward"
RequestExecutionLevel user
ManifestDPIAware true
SetCompressor /SOLID lzma

!define ENTRY "Software\Microsoft\Windows\CurrentVersion\Uninstall\Homeward"
!define TYPE "Homeward.Project"
InstallDirRegKey HKCU "${ENTRY}" InstallLocation

!define MUI_ICON "${ICON}"
!define MUI_UNICON "${ICON}"
!define MUI_FINISHPAGE_RUN "$INSTDIR\homeward.exe"
!insertmacro MUI_PAGE_DIRECTORY
!insertmacro MUI_PAGE_INSTFILES
!insertmacro MUI_PAGE_FINISH
!insertmacro MUI_UNPAGE_CONFIRM
!insertmacro MUI_UNPAGE_INSTFILES
!insertmacro MUI_LANGUAGE English
!insertmacro MUI_LANGUAGE Ukrainian

; Tells Explorer that a file type has changed.
!macro RefreshTypes
    System::Call "shell32::SHChangeNotify(i 0x08000000, i 0, p 0, p 0)"
!macroend

Section
    SetOutPath "$INSTDIR"
    File /r "${FILES}/*"
    WriteUninstaller "$INSTDIR\uninstall.exe"
    CreateShortcut "$SMPROGRAMS\Homeward.lnk" "$INSTDIR\homeward.exe"

    WriteRegStr HKCU "Software\Classes\.homeward" "" "${TYPE}"
    WriteRegStr HKCU "Software\Classes\${TYPE}" "" "Homeward project"
    WriteRegStr HKCU "Software\Classes\${TYPE}\DefaultIcon" "" "$INSTDIR\homeward.exe,0"
    WriteRegStr HKCU "Software\Classes\${TYPE}\shell\open\command" "" '"$INSTDIR\homeward.exe" "%1"'
    !insertmacro RefreshTypes

    WriteRegStr HKCU "${ENTRY}" DisplayName Homeward
    WriteRegStr HKCU "${ENTRY}" DisplayVersion "${VERSION}"
    WriteRegStr HKCU "${ENTRY}" DisplayIcon "$INSTDIR\homeward.exe"
    WriteRegStr HKCU "${ENTRY}" InstallLocation "$INSTDIR"
    WriteRegStr HKCU "${ENTRY}" UninstallString '"$INSTDIR\uninstall.exe"'
    WriteRegDWORD HKCU "${ENTRY}" NoModify 1
    WriteRegDWORD HKCU "${ENTRY}" NoRepair 1
SectionEnd

; Files go one by one, and folders only once they are empty, so a project that was saved among them stays.
Section Uninstall
    !include "${REMOVALS}"
    Delete "$INSTDIR\uninstall.exe"
    RMDir "$INSTDIR"
    Delete "$SMPROGRAMS\Homeward.lnk"
    DeleteRegKey HKCU "Software\Classes\.homeward"
    DeleteRegKey HKCU "Software\Classes\${TYPE}"
    DeleteRegKey HKCU "${ENTRY}"
    !insertmacro RefreshTypes
SectionEnd
