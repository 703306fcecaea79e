@echo off
rem Runs Cofail's command line. It writes nothing into its own folder.
setlocal
set "java=java"
if defined JAVA_HOME set "java=%JAVA_HOME%\bin\java"
if not defined COFAIL_CACHE set "COFAIL_CACHE=%LOCALAPPDATA%\cofail\cli"
"%java%" -XX:+UseSerialGC -XX:-UsePerfData "-Dcofail.cache=%COFAIL_CACHE%\." %COFAIL_JAVA_OPTS% -jar "%~dp0lib\boot.jar" %*
if %errorlevel% equ 9009 (
  echo error: Cofail needs Java 17 or later, on the PATH or in JAVA_HOME 1>&2
  exit /b 70
)
exit /b %errorlevel%
