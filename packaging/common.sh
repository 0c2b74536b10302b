# shellcheck shell=bash
# What every packaging script starts with. It leaves the shell in the checkout's top folder.
# shellcheck disable=SC2034
set -euo pipefail
umask 022

# A relative CARGO_TARGET_DIR means the same as it would to cargo, called from the same place.
case ${CARGO_TARGET_DIR:-} in '' | /*) ;; *) export CARGO_TARGET_DIR=$PWD/$CARGO_TARGET_DIR ;; esac
cd "$(dirname "${BASH_SOURCE[0]}")/.."
target=${CARGO_TARGET_DIR:-$PWD/target}
dist=$target/dist
version=$(sed -n 's/^version = "\(.*\)"/\1/p' Cargo.toml | head -1)
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT

fail() {
  echo "$0: $*" >&2
  exit 1
}

need() {
  for tool in "$@"; do
    command -v "$tool" >/dev/null || fail "$tool is not installed: see packaging/README.md"
  done
}

# cargo_for TARGET COMMAND…: with rustup's standard library for that target, or else one built by Debian's Rust.
cargo_for() {
  local triple=$1 command=$2
  shift 2
  if [ -d "$(rustc --print target-libdir --target "$triple")" ]; then
    cargo "$command" --locked --target "$triple" "$@"
  elif [ -x /usr/bin/cargo ] && [ -d /usr/lib/rustlib/src/rust/library ]; then
    RUSTC=/usr/bin/rustc RUSTC_BOOTSTRAP=1 \
      /usr/bin/cargo "$command" --locked --target "$triple" -Zbuild-std=std,panic_unwind "$@"
  else
    fail "there is no standard library for $triple: run rustup target add $triple"
  fi
}

# The extensions of the pictures that Cutline opens, one on each line, from the program's own table.
extensions() {
  sed -n '/^const EXTENSIONS/,/^];/p' src/container/kinds.rs | grep -v Sidecar | grep -o '"[a-z0-9]*"' | tr -d '"'
}

# licences FOLDER TARGET…
licences() {
  local folder=$1
  shift
  mkdir -p "$folder"
  cp LICENSE-MIT "$folder/LICENSE-MIT.txt"
  cp LICENSE-APACHE "$folder/LICENSE-APACHE.txt"
  packaging/notices "$@" >"$folder/NOTICES.txt"
}
