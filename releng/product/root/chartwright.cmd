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
set "COLLECTOR=-XX:+UseSerialGC"
if "%~1"=="" set "COLLECTOR="
if "%~1"=="open" set "COLLECTOR="
rem Java refuses to start with two garbage collectors, so the user's choice stands.
set | findstr /r /i /c:"^[A-Z_]*JAVA[A-Z_]*_OPT[A-Z]*=.*-XX:+Use[A-Z0-9]*GC" >nul && set "COLLECTOR="
rem Newer Javas warn of native libraries and of sun.misc.Unsafe unless told to allow them.
set "ALLOWED="
"%JAVA%" --describe-module java.base 2>nul | findstr /r /c:"^java.base@2[3-9]" /c:"^java.base@[3-9][0-9]" >nul
if not errorlevel 1 set "ALLOWED=--enable-native-access=ALL-UNNAMED --sun-misc-unsafe-memory-access=allow"
rem Output is UTF-8, which the console shows only in code page 65001. Without "<nul", chcp would use up piped input.
for /f "tokens=2 delims=:." %%p in ('chcp ^<nul') do set "PAGE=%%p"
chcp 65001 <nul >nul

:start
"%JAVA%" %COLLECTOR% %ALLOWED% -XX:TieredStopAtLevel=1 ^
  -Dfile.encoding=UTF-8 -Djava.awt.headless=true "-Dchartwright.install=%INSTALL%" ^
  "-Dchartwright.home=%CHARTWRIGHT_HOME%" "-Dchartwright.state=%CHARTWRIGHT_HOME%\runtime\%PLACE%" ^
  %CHARTWRIGHT_JAVA_OPTS% -cp "%CLASSES%" org.chartwright.launcher.Launcher %*
rem The workbench asks to be started again with 23 or 24, as after installing a plug-in.
if %errorlevel%==23 goto start
if %errorlevel%==24 goto start
set "CODE=%errorlevel%"
if defined PAGE chcp %PAGE% <nul >nul
exit /b %CODE%
