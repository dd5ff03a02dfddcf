@echo off
rem Runs Clearline from a checkout on Windows, and first builds whatever has changed.
rem   JAVA_HOME       the JDK to use (17 or later); otherwise the java on the PATH
rem   CLEARLINE_OPTS  flags for the JVM, such as -Xmx8g
setlocal
set "ROOT=%~dp0"
set "APP=%~dp0target\app"
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java.exe"
set "JAR=clearline.jar"
set "PROFILES=-Papp"
set "SPARK="
set "COMMAND=%~1"

rem Spark has a build of its own, so that nothing else waits for it. An equals sign parts words here, as a space does.
if not "%COMMAND%"=="clear" goto check
:scan
shift /1
if "%~1"=="--spark" goto spark
if not "%~1"=="" goto scan
goto check
:spark
set "SPARK=yes"
set "APP=%ROOT%target\spark"
set "JAR=clearline-spark.jar"
set "PROFILES=-Papp,spark -Dapp.directory=target/spark"

:check
if not exist "%APP%\%JAR%" goto build
if not exist "%APP%\built" goto build
powershell -NoProfile -NonInteractive -Command "Set-Location -LiteralPath $env:ROOT; $built = (Get-Item -LiteralPath (Join-Path $env:APP built)).LastWriteTime; $sources = @(Get-Item pom.xml) + @(Get-ChildItem .mvn, src, resources, cases -Recurse); exit [int](@($sources | Where-Object LastWriteTime -gt $built).Count -gt 0)" <nul
if not errorlevel 1 goto run

:build
where mvn >nul 2>&1 || goto nomaven
echo Building Clearline. The first build also downloads its libraries, which takes a few minutes. 1>&2
if not exist "%APP%" mkdir "%APP%"
if exist "%APP%\build" rmdir /s /q "%APP%\build"
del /q "%APP%\built" "%APP%\*.jsa" >nul 2>&1
echo building> "%APP%\building"
pushd "%ROOT%"
call mvn -B -q -Dquick %PROFILES% package > "%APP%\build.log" 2>&1 <nul
set "RESULT=%ERRORLEVEL%"
popd
if not "%RESULT%"=="0" goto failed
move /y "%APP%\build\%JAR%" "%APP%\%JAR%" >nul || goto running
if not defined SPARK goto rehearse
if exist "%APP%\jars" rmdir /s /q "%APP%\jars"
move "%APP%\build\jars" "%APP%\jars" >nul || goto running
goto built

:rehearse
rem A trial run leaves the classes that it loaded in an archive, from which later runs start faster.
"%JAVA%" -XX:MaxRAMPercentage=50 "-XX:ArchiveClassesAtExit=%APP%\commands.jsa" -jar "%APP%\clearline.jar" solve ieee118 --out "%APP%\build\trial" >> "%APP%\build.log" 2>&1
:built
move /y "%APP%\building" "%APP%\built" >nul

:run
if defined SPARK goto runspark
rem The JVM announces the vector module on standard error, so only the commands that gain from it load it. The
rem others are over before the optimising compiler would repay its cost.
set "TUNING=--add-modules=jdk.incubator.vector"
for %%c in (solve inspect help --help -h --version -V) do if "%COMMAND%"=="%%c" set "TUNING=-XX:TieredStopAtLevel=1"
"%JAVA%" "-XX:SharedArchiveFile=%APP%\commands.jsa" -Xlog:disable -XX:-UsePerfData -XX:MaxRAMPercentage=50 -Dsun.misc.unsafe.memory.access=allow %TUNING% %CLEARLINE_OPTS% -jar "%APP%\clearline.jar" %*
exit /b %ERRORLEVEL%

:runspark
"%JAVA%" "@%ROOT%src\spark\jvm.options" -XX:-UsePerfData -XX:MaxRAMPercentage=50 --add-modules=jdk.incubator.vector %CLEARLINE_OPTS% -cp "%APP%\%JAR%;%APP%\jars\*" org.clearline.internal.spark.SparkMain %*
exit /b %ERRORLEVEL%

:nomaven
echo clearline: the build needs a JDK 17 or later and Maven 3.8 or later on the PATH. 1>&2
exit /b 1

:failed
echo clearline: the build failed. It needs a JDK 17 or later and, the first time, the network. See "%APP%\build.log". 1>&2
exit /b 1

:running
echo clearline: the new build cannot replace the one that is running. Close Clearline and try again. 1>&2
exit /b 1
