#!/bin/sh
# is_whole FILE KIND OUTPUT: whether FILE is fit to become OUTPUT. If not, $fault says why.
# shellcheck disable=SC2034

is_whole() {
  fault="it is empty"
  [ -s "$1" ] || return
  case $2:$3 in
  shard:*)
    # A shard, first-count.tsv, is whole if merging it alone gives it back.
    range=${3##*/}
    range=${range%.tsv}
    fault="it is not one whole table of ${range#*-} samples"
    "$BIN/corrugate-merge" --first "${range%-*}" --samples "${range#*-}" "$1" 2>/dev/null | cmp -s - "$1"
    ;;
  *.tsv)
    fault="its rows differ in length"
    awk -F '\t' '/^#/ { next } !width { width = NF } NF != width { exit 1 }' "$1"
    ;;
  *.pdf)
    fault="it is not a whole PDF"
    tail -c 32 "$1" | grep -aq '%%EOF'
    ;;
  esac
}
