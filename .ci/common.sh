# shellcheck shell=bash
# Sourced by the checks, in the checkout's root.
root=$PWD
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
# shellcheck disable=SC2034
tools=${JAVA_HOME:+$JAVA_HOME/bin/}

fail() {
    echo "$1" >&2
    exit 1
}

commit() { git -c user.name=test -c user.email=test@example.invalid -c commit.gpgsign=false commit -qm "$1"; }

# Maven as after 'mvn install', though .ci/build has put nothing of ours into the user's own repository.
maven() {
    MAVEN_OPTS="-XX:TieredStopAtLevel=1 -XX:+UseSerialGC ${MAVEN_OPTS-}" "$root/mvnw" -B -ntp \
        -Dmaven.repo.local="$scratch/repository" -Dmaven.repo.local.tail="$root/target/repository,$HOME/.m2/repository" "$@"
}

# The archive, as $scratch/app.
unpack() {
    tar -xzf "$root"/target/pitchbench-*.tar.gz -C "$scratch"
    mv "$scratch"/pitchbench-* "$scratch/app"
}

# A corpus of short sawtooth tones at these frequencies.
tones() {
    mkdir -p "$1"
    for hz in "${@:2}"; do
        sox -R -n -r 16000 -b 16 "$1/$hz.wav" synth 0.5 sawtooth "$hz" gain -6
        seq 0 0.01 0.49 | sed "s/$/,$hz/; 1i time,f0" >"$1/$hz.f0.csv"
    done
}
