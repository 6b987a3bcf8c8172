@echo off
rem Starts QOCA. JAVA_HOME chooses the Java, and QOCA_OPTS holds further options for it.
setlocal
set "QOCA_JAVA=java"
if defined JAVA_HOME set "QOCA_JAVA=%JAVA_HOME%\bin\java"
set "QOCA_PROBLEM=Java was not found"
"%QOCA_JAVA%" -version >nul 2>&1 || goto fail

set "QOCA_PROBLEM=this Java is too old"
"%QOCA_JAVA%" --list-modules 2>nul | findstr /r /c:"^java\.base@1[7-9]" /c:"^java\.base@[2-9][0-9]" >nul || goto fail

for %%f in ("%~dp0plugins\org.qoca.launcher_*.jar") do set "QOCA_LAUNCHER=%%~ff"
"%QOCA_JAVA%" -XX:+UseSerialGC -XX:MaxRAMPercentage=50 %QOCA_OPTS% -cp "%QOCA_LAUNCHER%" org.qoca.launcher.Launcher %*
exit /b %errorlevel%

:fail
echo qoca: %QOCA_PROBLEM%. Install Java 17 or later, or set JAVA_HOME to one. 1>&2
rem Started by a double click, the window would close before the message is read.
if "%~1"=="" pause
exit /b 2
