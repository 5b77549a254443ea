# Sourced by the checks that use helmfree as a user has it. It unpacks the zip, read-only and in a path with spaces, as
# $home, and moves to a temporary folder $work that has a link ./helmfree to its launcher.
root=$(cd "$(dirname "$0")/.." && pwd)
work=$(mktemp -d)
trap 'chmod -R u+w "$work"; rm -rf "$work"' EXIT
export XDG_CACHE_HOME=$work/cache
export MAVEN_OPTS="-XX:TieredStopAtLevel=1 ${MAVEN_OPTS:-}"

fail() {
    echo "FAILED: $1" >&2
    exit 1
}

# Solves a problem. It must end with status ok, print nothing on standard error and, if it gives its exact solution, be
# within ten times the estimate of it.
solve() {
    "$work/helmfree" solve "$@" --json >"$work/out" 2>"$work/err" || fail "solve $*: $(cat "$work/err" "$work/out")"
    [ ! -s "$work/err" ] || fail "solve $* printed: $(cat "$work/err")"
    python3 -c '
import json, sys
answer = json.load(sys.stdin)
sys.exit(answer["status"] != "ok" or answer.get("trueError", 0) > 10 * answer["errorEstimate"])' <"$work/out" ||
        fail "solve $*: $(cat "$work/out")"
}

mkdir "$work/with spaces"
unzip -q "$root"/app/target/helmfree-[0-9]*.zip -d "$work/with spaces"
home=$(echo "$work/with spaces"/helmfree-*)
chmod -R a-w "$home"
ln -s "$home/bin/helmfree" "$work/helmfree"
cd "$work"
