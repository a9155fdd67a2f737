@echo off
rem Runs igs from the modules in ..\lib. JAVA_HOME picks the JVM, and JAVA_OPTS adds options such as -Xmx4g.
setlocal
set "IGS_JAVA=java"
if defined JAVA_HOME set "IGS_JAVA=%JAVA_HOME%\bin\java"
rem A long search would fill a large first heap with garbage before it is collected.
set "IGS_HEAP="
if "%~1"=="bound" set "IGS_HEAP=-XX:InitialRAMPercentage=0.1 -XX:MaxNewSize=64m"
rem A JVM that cannot start exits with 1, so the program is given another code for a failed check. 130 is Ctrl-C.
"%IGS_JAVA%" -XX:+DisplayVMOutputToStderr -Digs.failed=101 %IGS_HEAP% %JAVA_OPTS% --module-path "%~dp0..\lib" --add-modules ALL-MODULE-PATH --module igs.cli/igs.cli.Main %*
set "IGS_STATUS=%ERRORLEVEL%"
if "%IGS_STATUS%"=="101" exit /b 1
for %%c in (0 2 3 130) do if "%IGS_STATUS%"=="%%c" exit /b %%c
>&2 echo igs: "%IGS_JAVA%" could not start, or crashed (exit code %IGS_STATUS%); igs needs Java 17 or later, and valid JAVA_OPTS
exit /b 3
