@echo off
rem Runs Commonplace from the distribution that this script is in.
setlocal

set "java=java"
if defined JAVA_HOME set "java=%JAVA_HOME%\bin\java.exe"
"%java%" -version >nul 2>&1
if errorlevel 1 (
  echo Commonplace needs a JDK, 17 or later. Install one, or set JAVA_HOME. 1>&2
  exit /b 1
)

"%java%" "@%~dp0..\server-config\payara-micro\jvm.options" %JAVA_OPTS% -jar "%~dp0..\lib\launcher.jar" %*
exit /b %errorlevel%
