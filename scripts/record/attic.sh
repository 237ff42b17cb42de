#!/bin/sh
# Functions for scripts/step that spare a shard from being sampled again. They use its $output
# and $signature.
# shellcheck disable=SC2154

# Of a record or a signature: the code of the sources that can change the output.
code_lines() { awk -F '\t' '$1 == "source" && $4 != "-" { print $3, $4 == "" ? $2 : $4 }'; }

# The attic files a shard under what made it, so that going back to an old seed or branch is free.
attic_name() {
  made_by=$(cat)
  name=$({ echo "$made_by" | grep -E '^(command|input)' && echo "$made_by" | code_lines; } | digest)
  echo "${output%/*}/attic/$name"
}

move() { mv "$1.record" "$2.record" && mv "$1" "$2"; }

# Puts the present shard away, and succeeds if the wanted one was there to take back.
swap_with_attic() {
  if intact "$output"; then
    mkdir -p "${output%/*}/attic"
    move "$output" "$(attic_name <"$output.record")"
  fi
  [ -d "${output%/*}/attic" ] || return 1
  kept=$(echo "$signature" | attic_name)
  intact "$kept" && move "$kept" "$output"
}
