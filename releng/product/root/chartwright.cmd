@echo off
rem Finds a Java for the launcher, which decides all else.
setlocal
set "INSTALL=%~dp0"
set "JAVA=java"
if exist "%JAVA_HOME%\bin\java.exe" set "JAVA=%JAVA_HOME%\bin\java.exe"
if exist "%INSTALL%runtime\bin\java.exe" set "JAVA=%INSTALL%runtime\bin\java.exe" & goto start
rem Only Java 17 and later know this option.
"%JAVA%" --enable-native-access=ALL-UNNAMED --version <nul >nul 2>nul
if not errorlevel 1 goto start
echo chartwright: Java 17 or later is needed. Install it, or set JAVA_HOME. 1>&2
exit /b 1

:start
pushd "%INSTALL%plugins"
for %%j in (org.chartwright.launcher_*.jar) do set "LAUNCHER=%INSTALL%plugins\%%j"
popd
"%JAVA%" -XX:TieredStopAtLevel=1 -cp "%LAUNCHER%" org.chartwright.launcher.Launcher %*
exit /b %errorlevel%
