@echo off
rem Starts Skeleton LP with the Java of JAVA_HOME, or else of the PATH. JAVA_OPTS holds JVM options.
setlocal

set "JAVA=java.exe"
if defined JAVA_HOME set "JAVA=%JAVA_HOME:"=%\bin\java.exe"
if exist "%JAVA%" goto run
if defined JAVA_HOME goto missing
where /q java.exe || goto missing

:run
"%JAVA%" --add-modules=jdk.incubator.vector -XX:MaxRAMPercentage=75 -XX:+DisplayVMOutputToStderr -Xlog:disable -Xlog:all=warning:stderr %JAVA_OPTS% -cp "%~dp0..\lib\*" org.skeletonlp.cli.Main %*
exit /b %ERRORLEVEL%

:missing
echo skeleton-lp: Java 17 or later is needed: put java on the PATH, or point JAVA_HOME at it 1>&2
exit /b 1
