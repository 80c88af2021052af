# The part of ./windlass that only a checkout needs: building and testing. Sourced, with home, java and goal set.
# shellcheck shell=sh disable=SC2034,SC2154

build=$home/releng/launcher/src/org/windlass/launcher/Build.java
product=$home/.windlass/ide
jar=$home/.windlass/cli/windlass-cli.jar
cache=$home/.windlass/$goal/cache

# Build.java makes the same check, but takes a second to start.
is_current() (
    cd "$home" && [ -f ".windlass/$goal.built" ] || exit 1
    if [ "$goal" = ide ]; then
        set -- bundles/*/* features/*/* releng/product/*
        left_out='bundles/*.tests/*'
    else
        set -- bundles/*/*
        left_out='bundles/org.windlass.ui*'
    fi
    [ -z "$(find pom.xml .mvn targets releng/launcher/cli-jar.xml "$@" \
        \( -path "$left_out" -o -name target -o -name src-gen -o -name test \) -prune \
        -o -newer ".windlass/$goal.built" -print)" ]
)

# Outside CI, a test whose system package is missing is skipped with a note.
missing() {
    [ -z "${CI:-}" ] || fail "$1, and CI must run every test."
    printf 'windlass: %s, so its tests are skipped.\n' "$1" >&2
}

run_tests() {
    require_java_17
    if [ "$(uname)" = Linux ]; then
        [ -e /usr/share/java/glpk-java.jar ] || missing "GLPK is not installed (Debian: libglpk-java)"
        for tool in openbox xdotool; do
            command -v $tool >/dev/null || missing "the packaged workbench is driven with $tool (Debian: $tool)"
        done
        if ! PATH=$PATH:/sbin:/usr/sbin ldconfig -p | grep -q libgtk-3; then
            missing "the workbench needs GTK 3 (Debian: libgtk-3-0)"
            set -- -DskipWorkbenchTests=true "$@"
        elif command -v xvfb-run >/dev/null; then
            exec env -u WAYLAND_DISPLAY xvfb-run -a -s '-screen 0 1600x1000x24' "$java" "$build" "$home" test "$@"
        elif [ -z "${DISPLAY:-}${WAYLAND_DISPLAY:-}" ]; then
            missing "the workbench needs a display or Xvfb (Debian: xvfb, xauth)"
            set -- -DskipWorkbenchTests=true "$@"
        fi
    fi
    exec "$java" "$build" "$home" test "$@"
}

if [ "$goal" != test ] && ! is_current; then
    require_java_17
    "$java" --list-modules | grep -q '^jdk.compiler' || fail "building needs a JDK, but $java has no compiler."
    "$java" -XX:TieredStopAtLevel=1 "$build" "$home" "$goal" </dev/null >&2
fi
