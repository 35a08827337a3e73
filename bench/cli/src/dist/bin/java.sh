# shellcheck shell=sh
# Sourced by both launchers: becomes the JVM. $app is the installation; $root is the checkout, or empty.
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
theirs="${JAVA_OPTS-} ${JAVA_TOOL_OPTIONS-} ${JDK_JAVA_OPTIONS-}"
case "$theirs" in
    *-XX:+Use*GC*) ;;
    *) options="$options -XX:+UseSerialGC" ;;
esac

# Whether the call tracks one recording of a few seconds.
is_brief() {
    case ${1-} in track | notes | measure) ;; *) return 1 ;; esac
    recordings=0
    previous=
    for word; do
        case $previous in '' | -o | --output | --midi | --plot | --tier) previous=$word && continue ;; esac
        if [ -e "$word" ] || [ "$word" = - ]; then
            case $word in *.wav | *.WAV | *.flac | *.aif | *.aiff) ;; *) return 1 ;; esac
            [ "$recordings" = 0 ] && [ -f "$word" ] && [ -r "$word" ] && [ "$(wc -c <"$word")" -lt 1200000 ] || return 1
            recordings=1
        fi
        previous=$word
    done
    [ "$recordings" = 1 ]
}

# A class-data archive shortens start-up. It suits one JVM and one place, and the JVM ignores one that does not fit.
# shellcheck disable=SC2012
key=$(ls -lL "$java" "$app/lib/cli.jar" | cksum)
classes=$app/lib/classes-${key%% *}.jsa
set -f
if [ ! -f "$classes" ] && [ -w "$app/lib" ]; then
    # shellcheck disable=SC2086
    if ! {
        "$java" $options -XX:DumpLoadedClassList="$classes.list$$" -Dpitchbench.listClasses=true \
            -Dpitchbench.kernel=scalar -jar "$app/lib/cli.jar" &&
            "$java" -Xshare:dump -XX:SharedClassListFile="$classes.list$$" -XX:SharedArchiveFile="$classes.$$" \
                -cp "$app/lib/cli.jar" &&
            mv -f "$classes.$$" "$classes"
    } </dev/null >/dev/null 2>&1; then
        # An empty file records that this JVM cannot make one.
        touch "$classes" 2>/dev/null || true
    fi
    rm -f "$classes.$$" "$classes.list$$"
fi

# Such a call is over before the optimising compiler, which vectors need, could pay. Both kernels give the same bits.
# Its loops are also compiled after fewer turns than usual.
case "$theirs" in
    *pitchbench.kernel*) ;;
    *) if is_brief "$@"; then options="$options -XX:TieredStopAtLevel=1 -XX:Tier3BackEdgeThreshold=4000 -Dpitchbench.kernel=scalar"; fi ;;
esac

set -- -jar "$app/lib/cli.jar" "$@"
if [ -s "$classes" ]; then
    set -- -XX:SharedArchiveFile="$classes" "$@"
fi
if [ -n "${root-}" ]; then
    set -- -Dpitchbench.root="$root" -Dpitchbench.maven="${maven-}" -Dpitchbench.peers="$app/peers" "$@"
fi
# shellcheck disable=SC2086
exec "$java" $options ${JAVA_OPTS-} "$@"
