@echo off
rem Starts Chartwright. It works from any folder, and never writes into its own.
setlocal
set "INSTALL=%~dp0"
set "INSTALL=%INSTALL:~0,-1%"
set "JAVA=java"
if defined JAVA_HOME if exist "%JAVA_HOME%\bin\java.exe" set "JAVA=%JAVA_HOME%\bin\java.exe"
"%JAVA%" --describe-module java.base 2>nul | findstr /r /c:"^java.base@1[7-9]" /c:"^java.base@[2-9][0-9]" >nul
if errorlevel 1 (
  echo chartwright: Java 17 or later is needed. Install it, or set JAVA_HOME. 1>&2
  exit /b 1
)
if not defined CHARTWRIGHT_HOME set "CHARTWRIGHT_HOME=%USERPROFILE%\.chartwright"
set "PLACE=%INSTALL:\=_%"
set "PLACE=%PLACE::=%"
for %%j in ("%INSTALL%\plugins\org.chartwright.launcher_*.jar") do set "CLASSES=%%~j"
for %%j in ("%INSTALL%\plugins\org.eclipse.osgi_*.jar") do set "CLASSES=%CLASSES%;%%~j"
for %%j in ("%INSTALL%\plugins\org.eclipse.equinox.launcher_*.jar") do set "CLASSES=%CLASSES%;%%~j"
set "TUNING=-XX:+UseSerialGC -XX:TieredStopAtLevel=1"
if "%~1"=="" set "TUNING=-XX:TieredStopAtLevel=1"
if "%~1"=="open" set "TUNING=-XX:TieredStopAtLevel=1"

:start
"%JAVA%" %TUNING% -Dfile.encoding=UTF-8 -Djava.awt.headless=true "-Dchartwright.install=%INSTALL%" ^
  "-Dchartwright.home=%CHARTWRIGHT_HOME%" "-Dchartwright.state=%CHARTWRIGHT_HOME%\runtime\%PLACE%" ^
  %CHARTWRIGHT_JAVA_OPTS% -cp "%CLASSES%" org.chartwright.launcher.Launcher %*
rem The workbench asks to be started again with 23 or 24, as after installing a plug-in.
if %errorlevel%==23 goto start
if %errorlevel%==24 goto start
exit /b %errorlevel%
