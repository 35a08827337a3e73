@echo off
rem Runs pitchbench. Needs Java 17 or later, from JAVA_HOME or the PATH. JAVA_OPTS adds JVM options.
setlocal
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java"
"%JAVA%" -Xlog:disable -Djava.awt.headless=true -Dsun.misc.unsafe.memory.access=allow %JAVA_OPTS% -jar "%~dp0..\lib\cli.jar" %*
exit /b %ERRORLEVEL%
