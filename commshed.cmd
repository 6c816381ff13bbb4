@echo off
rem Starts Commshed, building it first if the sources are newer than the last build.
setlocal
set "COMMSHED_ROOT=%~dp0"
set "BUILD=%COMMSHED_ROOT%app\target\launcher"
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java.exe"

if not exist "%BUILD%\built" goto build
powershell -NoProfile -Command "Set-Location -LiteralPath $env:COMMSHED_ROOT; $built = (Get-Item app\target\launcher\built).LastWriteTime; $sources = @(Get-Item pom.xml, *\pom.xml) + @(Get-ChildItem -Recurse model-catalog\src\main, engine\src\main, app\src\main, sample-projects); if ($sources | Where-Object LastWriteTime -gt $built) { exit 1 }"
if not errorlevel 1 goto run

:build
where mvn >nul 2>nul
if errorlevel 1 (
    echo commshed: Maven was not found, and is needed to build the program. 1>&2
    exit /b 1
)
echo Building Commshed. The first build downloads its libraries. 1>&2
pushd "%COMMSHED_ROOT%"
call mvn --batch-mode --quiet -Dlauncher package 1>&2
set "STATUS=%ERRORLEVEL%"
popd
if not "%STATUS%"=="0" (
    echo commshed: the build failed; see above. 1>&2
    exit /b 1
)
echo built>"%BUILD%\built"

:run
"%JAVA%" "@%COMMSHED_ROOT%config\jvm.options" "-Dcommshed.samples=%COMMSHED_ROOT%sample-projects" %JAVA_OPTS% -jar "%BUILD%\commshed.jar" %*
exit /b %ERRORLEVEL%
