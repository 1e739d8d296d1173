@echo off
rem Runs the installed Finlay: the IDE with no arguments or with "open", else the command line.
setlocal
set "java=java"
if defined JAVA_HOME set "java=%JAVA_HOME%\bin\java"

rem Shells that start in the same second draw the same numbers, but only one can make the folder.
set tries=0
:folder
set /a tries+=1
if %tries% gtr 100 goto stuck
set "area=%TEMP%\finlay.%RANDOM%.%tries%"
mkdir "%area%" 2>nul
if errorlevel 1 goto folder

set "application=org.finlay.cli.application"
set "data=@none"
if "%~1"=="" goto ide
if not "%~1"=="open" goto run
:ide
set "application=org.finlay.ui.application"
set "data=%area%\workspace"
:run
for %%j in ("%~dp0plugins\org.eclipse.equinox.launcher_*.jar") do set "launcher=%%~j"
rem The arguments go through no variable, whose quotes would turn their own inside out.
"%java%" -Djava.awt.headless=true -XX:MaxRAMPercentage=50 -Xmn128m -XX:+UseParallelGC --enable-native-access=ALL-UNNAMED %FINLAY_JAVA_OPTS% -jar "%launcher%" -configuration "%area%" -data "%data%" -application %application% %*
set "status=%ERRORLEVEL%"
rmdir /s /q "%area%" 2>nul
exit /b %status%

:stuck
echo finlay: no folder can be made in "%TEMP%". 1>&2
exit /b 3
