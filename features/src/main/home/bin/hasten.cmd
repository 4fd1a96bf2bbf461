@echo off
rem Starts Hasten from the installation that holds this script.
rem   JAVA_HOME     the Java to use, 17 or later (default: java on the PATH)
rem   HASTEN_OPTS   more options for Java, such as -Xmx8g
setlocal
set "HASTEN_HOME=%~dp0.."
set "HASTEN_JAVA=java"
if defined JAVA_HOME set "HASTEN_JAVA=%JAVA_HOME%\bin\java"
rem Without this, a java.exe in the current folder would be preferred to the PATH's.
set "NoDefaultCurrentDirectoryInExePath=1"
rem Felix uses Unsafe, of which Java 24 and later warn unless given an option that 17 must ignore.
"%HASTEN_JAVA%" -XX:+IgnoreUnrecognizedVMOptions --sun-misc-unsafe-memory-access=allow ^
  -XX:-UsePerfData -Djdk.console=java.base "-Dhasten.home=%HASTEN_HOME%" %HASTEN_OPTS% ^
  -cp "%HASTEN_HOME%\lib\*" org.hasten.launcher.Main %*
exit /b %ERRORLEVEL%
