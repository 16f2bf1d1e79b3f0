@echo off
rem Finds a Java for the launcher, which decides all else.
setlocal
set "JAVA=java"
if exist "%JAVA_HOME%\bin\java.exe" set "JAVA=%JAVA_HOME%\bin\java.exe"
if exist "%~dp0runtime\bin\java.exe" set "JAVA=%~dp0runtime\bin\java.exe" & goto start
rem Only Java 17 and later know this option.
"%JAVA%" --enable-native-access=ALL-UNNAMED --version <nul >nul 2>nul
if not errorlevel 1 goto start
echo chartwright: Java 17 or later is needed. Install it, or set JAVA_HOME. 1>&2
exit /b 1

:start
pushd "%~dp0plugins"
for %%j in (org.chartwright.launcher_*.jar) do set "LAUNCHER=%~dp0plugins\%%j"
popd
"%JAVA%" -XX:TieredStopAtLevel=1 -cp "%LAUNCHER%" org.chartwright.launcher.Launcher %*
exit /b %errorlevel%
