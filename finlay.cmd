@echo off
rem Runs Finlay from this checkout, after building it if the product is missing.
setlocal
set "launcher=%~dp0releng\org.finlay.product\target\products\finlay\win32\win32\x86_64\finlay.cmd"
if not exist "%launcher%" call mvn -B -ntp -q -f "%~dp0pom.xml" -Dquick clean package 1>&2 <nul
if not exist "%launcher%" exit /b 3
rem A call would read the arguments twice, and lose their percent signs.
"%launcher%" %*
