#!/usr/bin/env bash
# Installs the engines that come from conda-forge, each into a folder of its own in .cache/engines.
set -euo pipefail
cd "$(dirname "$0")/../.."

if ! command -v micromamba >/dev/null; then
  echo "The engines from conda-forge need micromamba on the PATH. See docs/testing.md." >&2
  exit 1
fi

# Takes the folder's name, and then the package with its version.
add_engine() {
  micromamba create --quiet --yes --override-channels --channel conda-forge \
    --prefix "$PWD/.cache/engines/$1" "$2"
}

add_engine phantomjs phantomjs=2.1.1
add_engine quickjs quickjs=2025.09.13
for version in 4.5.0 6.13.1 10.22.0 12.22.6 14.20.1 16.20.2 18.20.5 22.22.3 24.16.0 26.10.0; do
  add_engine "node-${version%%.*}" "nodejs=$version"
done
