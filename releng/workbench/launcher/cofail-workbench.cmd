@echo off
rem Opens Cofail's workbench: cofail-workbench [-data WORKSPACE] [--open FILE]
setlocal
set "java=java"
if defined JAVA_HOME set "java=%JAVA_HOME%\bin\java"
for %%j in ("%~dp0plugins\org.eclipse.equinox.launcher_*.jar") do set "launcher=%%~fj"

rem Of two -data, the later one holds. Code 23 or 24 asks for a restart, as after an installation.
:start
"%java%" %COFAIL_JAVA_OPTS% -jar "%launcher%" -nosplash -data "%USERPROFILE%\cofail-workspace" %*
if %errorlevel% equ 23 goto start
if %errorlevel% equ 24 goto start
if %errorlevel% equ 9009 echo error: Cofail needs Java 17 or later, on the PATH or in JAVA_HOME 1>&2
exit /b %errorlevel%
