#!/bin/sh
# Runs Maven 3.9, which Tycho needs. Any installed Maven fetches it on first use.
set -eu
version=3.9.16
root=$(cd "$(dirname "$0")" && pwd)
cache=${XDG_CACHE_HOME:-$HOME/.cache}/cofail
maven=$cache/apache-maven-$version

if [ ! -x "$maven/bin/mvn" ]; then
  command -v mvn >/dev/null || { echo "mvnw: install Maven, any version (Debian package: maven)" >&2; exit 2; }
  mkdir -p "$cache"
  # Outside the project, or the installed Maven would load Tycho.
  download=$(mktemp -d "$cache/download.XXXXXX")
  (cd "$download" &&
    mvn -B -q org.apache.maven.plugins:maven-dependency-plugin:3.7.0:copy \
      "-Dartifact=org.apache.maven:apache-maven:$version:tar.gz:bin" -DoutputDirectory=. >&2 &&
    tar xzf ./*.tar.gz)
  [ -d "$maven" ] || mv "$download/apache-maven-$version" "$cache/"
  rm -rf "$download"
fi
cd "$root"
exec "$maven/bin/mvn" "$@"
