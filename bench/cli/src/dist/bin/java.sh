# shellcheck shell=sh
# Sourced by both launchers: becomes the JVM, with "$@" as its arguments and $app as the installation.
: "${app:?}"

if ! java=$(command -v "${JAVA_HOME:+$JAVA_HOME/bin/}java"); then
    echo "pitchbench: there is no java ${JAVA_HOME:+in }${JAVA_HOME:-on the PATH}. Install Java 17 or later, or set JAVA_HOME." >&2
    exit 2
fi

# In an ASCII locale the JVM cannot open a file whose name has other letters.
if [ "$(locale charmap 2>/dev/null)" = ANSI_X3.4-1968 ]; then
    export LC_ALL=C.UTF-8
fi

# The JVM logs to standard output, which belongs to results.
options="-Xlog:disable -XX:-UsePerfData -Djava.awt.headless=true -Dsun.misc.unsafe.memory.access=allow"
case "${JAVA_OPTS-} ${JAVA_TOOL_OPTIONS-} ${JDK_JAVA_OPTIONS-}" in
    *-XX:+Use*GC*) ;;
    *) options="$options -XX:+UseSerialGC" ;;
esac

# A class-data archive shortens start-up. It suits one JVM and one place, and the JVM ignores one that does not fit.
# shellcheck disable=SC2012
key=$(ls -lL "$java" "$app/lib/cli.jar" | cksum)
classes=$app/lib/classes-${key%% *}.jsa
set -f
if [ ! -f "$classes" ] && [ -w "$app/lib" ]; then
    # shellcheck disable=SC2086
    if ! { "$java" $options -XX:ArchiveClassesAtExit="$classes.$$" -Dpitchbench.rehearse=true -jar "$app/lib/cli.jar" &&
        mv -f "$classes.$$" "$classes"; } </dev/null >/dev/null 2>&1; then
        # An empty file records that this JVM cannot make one.
        rm -f "$classes.$$"
        touch "$classes" 2>/dev/null || true
    fi
fi
if [ -s "$classes" ]; then
    set -- -XX:SharedArchiveFile="$classes" "$@"
fi

# shellcheck disable=SC2086
exec "$java" $options ${JAVA_OPTS-} "$@"
