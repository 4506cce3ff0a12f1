@echo off
rem Starts TransitPlan. It needs Java 17 or newer.
setlocal
set "TPLAN_JAVA=java"
if defined JAVA_HOME set "TPLAN_JAVA=%JAVA_HOME%\bin\java"

rem Older Javas do not know this option, so it tests the version too.
"%TPLAN_JAVA%" --enable-native-access=ALL-UNNAMED -version >nul 2>nul
if errorlevel 1 (
  echo tplan: error: Java 17 or newer was not found; install it, or set JAVA_HOME 1>&2
  exit /b 2
)

rem TransitPlan writes UTF-8, so the console is switched to it for the run.
for /f "tokens=2 delims=:." %%p in ('chcp') do set "TPLAN_PAGE=%%p"
chcp 65001 >nul <nul
"%TPLAN_JAVA%" --enable-native-access=ALL-UNNAMED -Dsun.misc.unsafe.memory.access=allow ^
  -XX:+UseParallelGC -XX:MaxRAMPercentage=60 %TPLAN_OPTS% ^
  -cp "%~dp0lib\tplan.jar;%~dp0lib\runtime\*" org.transitplan.cli.Main %*
set "TPLAN_EXIT=%errorlevel%"
if defined TPLAN_PAGE chcp %TPLAN_PAGE% >nul <nul
exit /b %TPLAN_EXIT%
