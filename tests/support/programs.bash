#!/usr/bin/env bash
# For the command-line tests: the programs on the path, and an empty folder to work in.
# shellcheck disable=SC2154 # bats' run sets status and output

export RELEASED=$BATS_TEST_DIRNAME/../released

setup() {
  PATH=${BIN:-$BATS_TEST_DIRNAME/../../build/bin}:$PATH
  cd "$BATS_TEST_TMPDIR" || return
}

# Tells whether the programs were built with the sanitizers.
sanitized() { grep -q __asan_init "$(command -v corrugate-count)"; }

# rows: a table without its head. cell COLUMN: that column of its rows.
rows() { grep -v '^#' | tail -n +2; }
cell() { grep -v '^#' | awk -F '\t' -v name="$1" 'NR == 1 { for (k = 1; k <= NF; k++) if ($k == name) c = k; if (!c) exit 1; next } { print $c }'; }

# same_rows COMMAND COMMAND: both succeed, and give the same rows, of which there are some.
same_rows() {
  $1 >first.tsv && rows <first.tsv >first.rows && $2 >second.tsv && [ -s first.rows ] && rows <second.tsv | cmp - first.rows
}

# near VALUE EXPECTED TOLERANCE
near() { awk -v x="$1" -v y="$2" -v tolerance="$3" 'BEGIN { exit !(x != "" && (x - y) ^ 2 <= tolerance ^ 2) }'; }

# refuses STATUS TEXT COMMAND...: the command exits so, says TEXT, and writes no data.
refuses() {
  local expected=$1 text=$2 found=0
  shift 2
  "$@" >refused.out 2>refused.err || found=$?
  echo "$* -> $found: $(cat refused.err)"
  [ "$found" = "$expected" ] && [ ! -s refused.out ] && grep -qF -- "$text" refused.err
}
