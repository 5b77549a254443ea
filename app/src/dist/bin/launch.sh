# Starts the JVM, for the installed launcher and for a checkout's. They set these before they call launch:
#   home    holds examples/ and plugins/
#   lib     holds the jars
#   cache   where archives of loaded classes may be kept

java=${JAVA_HOME:+$JAVA_HOME/bin/}java

fail() {
    echo "helmfree: $1" >&2
    exit 1
}

java=$(command -v "$java") || fail "Java 17 or later is needed: install a JDK, or set JAVA_HOME"

check_java() {
    real=$(readlink -f "$java" 2>/dev/null) || return 0
    if grep -qsE '^JAVA_VERSION="(9|1[0-6]?)[."]' "${real%/bin/java}/release" "${real%/jre/bin/java}/release"; then
        fail "$java is older than Java 17: install a later one, or set JAVA_HOME"
    fi
}

flags="-Xlog:disable -XX:-UsePerfData -XX:MaxRAMPercentage=50"

# Whether the locale has letters outside ASCII. It has not if any of its variables names one that is not installed.
has_letters() {
    case $(locale charmap 2>&1) in '' | *' '* | *ASCII* | ANSI_X3.4*) return 1 ;; esac
}

# Without them the JVM cannot even name a file that has one. So the locale is mended, as little as will do.
asked=${LC_ALL:-${LC_CTYPE:-${LANG:-}}}
case $asked in
    '' | C | POSIX) letters=C.UTF-8 ;;
    *) has_letters && letters= || letters="$asked C.UTF-8" ;;
esac
for candidate in ${letters:+$letters en_US.UTF-8 C.UTF-8}; do
    { export LC_ALL="$candidate"; } 2>/dev/null
    ! has_letters || break
done
# A terminal that was not said to read UTF-8 is not sent any.
case $asked in
    '' | *[Uu][Tt][Ff]*8* | "${LC_ALL:-$asked}") ;;
    *) flags="$flags -Dstdout.encoding=ASCII -Dstderr.encoding=ASCII" ;;
esac

given="${JAVA_OPTS:-} ${JAVA_TOOL_OPTIONS:-} ${JDK_JAVA_OPTIONS:-} ${_JAVA_OPTIONS:-}"
case $given in *-XX:+Use*GC*) ;; *) flags="$flags -XX:+UseSerialGC" ;; esac
# A heap that starts small is used again sooner, which is cheaper than touching new memory. It grows in large steps.
case $given in *-Xm[nsx]* | *Heap* | *RAM* | *NewSize*) ;; *) flags="$flags -Xms80m -XX:MinHeapFreeRatio=60" ;; esac
# With huge pages a fresh heap takes far fewer page faults. The option is Linux's, and warns where they are off.
pages=/sys/kernel/mm/transparent_hugepage/enabled
if [ -r $pages ] && read -r pages <$pages; then
    case $pages in *"[madvise]"*) flags="$flags -XX:+UseTransparentHugePages" ;; esac
fi
# Features of the libraries that helmfree does not use, and that take time to start.
flags="$flags -Dguice_bytecode_gen_option=DISABLED -Dguice_include_stack_traces=OFF"
flags="$flags -Dpicocli.disable.closures=true -Dpicocli.converters.excludes=java.sql.*,java.time.*"

# Plugins get module layers of their own, which need helmfree on the module path. The class path starts twice as fast.
choose_path() {
    path=modules
    [ -z "${HELMFREE_PLUGINS:-}" ] && [ "${1:-}" != plugins ] || return 0
    for argument; do
        case $argument in --plugins | --plugins=*) return 0 ;; esac
    done
    for plugin in "$home"/plugins/*.jar "$home"/plugins/*/*.jar; do
        [ ! -e "$plugin" ] || return 0
    done
    path=classes
}

# jvm COMMAND OPTIONS CLASS ARGUMENT...: runs a class of the app through COMMAND (exec or command), with $archive.
jvm() {
    through=$1 options=$2 class=org.helmfree.app.$3
    shift 3
    if [ $path = modules ]; then
        # Plugins may use the whole JDK, and not only the modules that helmfree requires.
        set -- --add-modules=ALL-DEFAULT --enable-native-access=ALL-UNNAMED -p "$lib" -m "org.helmfree.app/$class" "$@"
    else
        jars=
        for jar in "$lib"/*; do
            case ${jar##*/} in *helmfree*) jars=:$jar$jars ;; *) jars=$jars:$jar ;; esac
        done
        set -- -cp "${jars#:}" "$class" "$@"
    fi
    set -f
    set -- $flags $options "$@"
    set +f
    $through "$java" ${archive:+"$archive"} -Dhelmfree.home="$home" "$@"
}

# Archives the classes that solves load. It runs in a scratch folder, and leaves the archive there as classes.jsa.
train() {
    archive=
    jvm command "-XX:TieredStopAtLevel=1 -XX:DumpLoadedClassList=classes.txt" Rehearsal || true
    jvm command "-Xshare:dump -XX:SharedClassListFile=classes.txt -XX:SharedArchiveFile=classes.jsa" Main
}

# Finds the archive for this JVM and these jars, or makes it. Without one, starts are only slower, so a run that finds
# another making it goes on without, and a failure is not tried again.
share_classes() {
    archive=
    for jar in "$lib"/helmfree-app-*.jar; do
        [ -f "$jar" ] || return 0
    done
    key=$(ls -lLi "$java" "$jar" | cksum)
    shared=$cache/$path-${key%% *}
    [ -d "$shared" ] || check_java
    if [ ! -d "$shared" ] && [ "${1:-}" = make ] && mkdir -p "$cache" 2>/dev/null && mkdir "$shared" 2>/dev/null; then
        [ ! -t 2 ] || echo "helmfree: preparing for faster starts, once..." >&2
        (
            trap 'rm -rf "$shared"; exit 130' HUP INT TERM
            cd "$shared" && train && mv classes.jsa ready.jsa
        ) </dev/null >/dev/null 2>&1 || true
    fi
    [ ! -f "$shared/ready.jsa" ] || archive=-XX:SharedArchiveFile=$shared/ready.jsa
}

launch() {
    choose_path "$@"
    if [ "${1:-}" = solve ]; then share_classes make; else share_classes; fi
    jvm exec "${JAVA_OPTS:-}" Main "$@"
}
