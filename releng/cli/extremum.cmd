@echo off
rem Starts the Extremum command line. JAVA_HOME chooses the JVM, and JAVA_OPTS adds to its options.
setlocal
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java"
"%JAVA%" -XX:MaxRAMPercentage=75 -XX:-UsePerfData -XX:Tier3BackEdgeThreshold=4000 -XX:Tier3InvocationThreshold=60 -XX:Tier4InvocationThreshold=100000 -XX:Tier4MinInvocationThreshold=20000 -XX:Tier4CompileThreshold=300000 -XX:Tier4BackEdgeThreshold=300000 ^
    "-Dextremum.home=%~dp0." %JAVA_OPTS% -cp "%~dp0lib\*" org.extremum.cli.Main %*
exit /b %ERRORLEVEL%
