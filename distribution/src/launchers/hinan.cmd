@echo off
rem Runs Hinan from the unpacked archive. This script has never been run on Windows.
setlocal

set "HINAN_JAVA=java"
if defined JAVA_HOME set "HINAN_JAVA=%JAVA_HOME%\bin\java.exe"
rem A dry run loads the main class, which fails with no Java and with one that is too old.
"%HINAN_JAVA%" --dry-run -jar "%~dp0hinan.jar" >nul 2>&1
if errorlevel 1 (
  echo hinan: Java is missing or too old. Install Java 17 or later, and put it on the PATH or set JAVA_HOME. 1>&2
  exit /b 1
)

if not defined HINAN_DATA set "HINAN_DATA=%USERPROFILE%\.hinan"
"%HINAN_JAVA%" "@%~dp0config\jvm.options" %JAVA_OPTS% -jar "%~dp0hinan.jar" %*
exit /b %errorlevel%
