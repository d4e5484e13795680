@echo off
rem Runs the apidae command. JAVA_HOME picks the Java runtime; JAVA_OPTS replaces the memory options below.
setlocal
set "APIDAE_JAVA=java"
if defined JAVA_HOME set "APIDAE_JAVA=%JAVA_HOME:"=%\bin\java.exe"
if not defined JAVA_OPTS set "JAVA_OPTS=-XX:+UseSerialGC -Xms48m -Xmn32m"
"%APIDAE_JAVA%" -XX:InlineSmallCode=1000 -XX:-UsePerfData -XX:+DisplayVMOutputToStderr -Xlog:disable "-Xlog:all=warning,cds*=off:stderr" %JAVA_OPTS% -jar "%~dp0..\apidae-cli.jar" %*
exit /b %ERRORLEVEL%
