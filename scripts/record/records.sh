#!/bin/sh
# Functions for the scripts that write and read records.

if command -v sha256sum >/dev/null; then sha256=sha256sum; else sha256='shasum -a 256'; fi

# The SHA-256 of standard input.
digest() {
  line=$($sha256) || return
  echo "${line%% *}"
}

# field OUTPUT KEY [COLUMN]: what the record of OUTPUT says under KEY.
field() { awk -F '\t' -v key="$2" -v column="${3:-2}" '$1 == key { print $column }' "$1.record"; }

# intact OUTPUT: whether it has the bytes that its record describes.
intact() { [ -f "$1" ] && [ -f "$1.record" ] && [ "$(digest <"$1")" = "$(field "$1" output)" ]; }

# planned OUTPUT: sets kind, cost, inputs and command to those of its step in $PLAN.
# shellcheck disable=SC2034
planned() {
  row=$(awk -F '\t' -v output="$1" '$1 == output { print $2 FS $3 FS $4 FS $5; exit }' "$PLAN/steps")
  IFS='	' read -r kind cost inputs command <<END
$row
END
  [ "$inputs" != - ] || inputs=
}

# Sets $now in milliseconds, or in whole thousands of them where date has no %N.
clock() {
  now=$(date +%s%N)
  case $now in *N) now=${now%N}000 ;; *) now=${now%??????} ;; esac
}
