@echo off
rem Starts Curvecast. JAVA_HOME chooses the Java, and CURVECAST_OPTS holds options for it, such as -Xmx8g.
setlocal DisableDelayedExpansion

set "JAVA=java.exe"
if defined JAVA_HOME set "JAVA=%JAVA_HOME:"=%\bin\java.exe"

rem Java 17 and later answer with a line such as: openjdk 17.0.15 2025-04-15
set "VERSION="
for /f "tokens=2 delims=.-+ " %%v in ('call "%JAVA%" --version 2^>nul') do if not defined VERSION set "VERSION=%%v"
if not defined VERSION goto nojava
if %VERSION% LSS 17 goto nojava

set "OPTIONS=-Xlog:disable -XX:+DisplayVMOutputToStderr -XX:-UsePerfData -XX:Tier4InvocationThreshold=50000 -XX:Tier4MinInvocationThreshold=2000 -XX:Tier4CompileThreshold=150000 -XX:Tier4BackEdgeThreshold=400000 -XX:MaxRAMPercentage=60 -Dfile.encoding=UTF-8"
set "OPTIONS=%OPTIONS% --add-modules ALL-DEFAULT,ALL-MODULE-PATH"
if %VERSION% GEQ 23 set "OPTIONS=%OPTIONS% --enable-native-access=ALL-UNNAMED --sun-misc-unsafe-memory-access=allow"

"%JAVA%" %OPTIONS% %JAVA_OPTS% %CURVECAST_OPTS% -p "%~dp0..\lib" -m org.curvecast.cli/org.curvecast.cli.Main %*
exit /b %ERRORLEVEL%

:nojava
echo Curvecast needs Java 17 or later. Install it from https://adoptium.net, or point JAVA_HOME at one. 1>&2
exit /b 1
