# What the test scripts share. They set $root, and get a scratch $folder.
folder=$(mktemp -d)
trap 'chmod -R u+w "$folder"; rm -rf "$folder"' EXIT
trap 'exit 130' INT TERM
passed=0 failed=0

# check NAME CODE PATTERN COMMAND...
check() {
  name=$1 code=$2 pattern=$3
  shift 3
  "$@" >"$folder/output" 2>&1 && found=0 || found=$?
  if [ "$found" = "$code" ] && grep -qE -- "$pattern" "$folder/output"; then
    passed=$((passed + 1))
  else
    failed=$((failed + 1))
    echo "FAILED: $name: exit $found, expected $code and /$pattern/"
    tail -n 60 "$folder/output"
  fi
}

# holds NAME COMMAND...: the command succeeds.
holds() {
  title=$1
  shift
  check "$title" 0 '^held$' held "$@"
}
held() { "$@" && printf '\nheld\n'; }

# archive PATTERN: the path of what "./mvnw package" has left.
archive() {
  set -- "$root"/target/dist/$1
  [ -f "$1" ] || { echo "there is no $1; run ./mvnw package first" >&2; exit 2; }
  echo "$1"
}

# main_job NAME LAUNCHER EXAMPLE_FOLDER
main_job() {
  check "$1" 0 '^Top event no-emergency-power +1.442e-04 +3.74576e-04' \
    "$2" fill "$3/emergency-power.xml" --group diesels --data "$3/diesels.csv" --mission-time 24
}

# tally NAME
tally() {
  echo "$1: $passed passed, $failed failed"
  [ "$failed" = 0 ]
}
