#!/bin/sh
# Functions for the scripts that write and read records.

if command -v sha256sum >/dev/null; then sha256=sha256sum; else sha256='shasum -a 256'; fi

# sums KIND [FILE...]: lines of kind, SHA-256 and name; of standard input if no file is named.
sums() {
  kind=$1
  shift
  listing=$($sha256 "$@") || return
  printf '%s\n' "$listing" | awk -v kind="$kind" '{ print kind "\t" $1 "\t" $2 }'
}

# field OUTPUT KEY [COLUMN]: what the record of OUTPUT says under KEY.
field() { awk -F '\t' -v key="$2" -v column="${3:-2}" '$1 == key { print $column }' "$1.record"; }

# In milliseconds, where date can tell them.
now() { date '+%s %N' | awk '{ printf "%s%03d\n", $1, $2 / 1e6 }'; }
