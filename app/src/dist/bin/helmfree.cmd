@echo off
rem Runs an installed helmfree on Windows. JAVA_OPTS goes to the JVM.
setlocal
for %%I in ("%~dp0..") do set "HELMFREE_ROOT=%%~fI"
set "HELMFREE_JAVA=java"
if defined JAVA_HOME set "HELMFREE_JAVA=%JAVA_HOME%\bin\java.exe"
if defined JAVA_HOME if exist "%HELMFREE_JAVA%" goto run
if not defined JAVA_HOME where /q java && goto run
echo helmfree: Java 17 or later is needed: install it, or correct JAVA_HOME 1>&2
exit /b 1

:run
rem Results are printed in UTF-8, code page 65001. The console outlives this script, so its own page is put back.
rem chcp prints "Active code page: 850" in the user's language, in some with a full stop, and would swallow the input.
set "HELMFREE_CHCP=%SystemRoot%\System32\chcp.com"
set "HELMFREE_PAGE="
for /f "tokens=2 delims=:." %%P in ('"%HELMFREE_CHCP%" ^<nul 2^>nul') do set "HELMFREE_PAGE=%%P"
if defined HELMFREE_PAGE "%HELMFREE_CHCP%" 65001 <nul >nul 2>nul
"%HELMFREE_JAVA%" -XX:-UsePerfData -XX:MaxRAMPercentage=50 --enable-native-access=ALL-UNNAMED ^
    -Dstdout.encoding=UTF-8 -Dstderr.encoding=UTF-8 ^
    -Dguice_bytecode_gen_option=DISABLED ^
    "-Dhelmfree.home=%HELMFREE_ROOT%" %JAVA_OPTS% -cp "%HELMFREE_ROOT%\lib\*" org.helmfree.app.Main %*
set "HELMFREE_EXIT=%ERRORLEVEL%"
if defined HELMFREE_PAGE "%HELMFREE_CHCP%" %HELMFREE_PAGE% <nul >nul 2>nul
exit /b %HELMFREE_EXIT%
