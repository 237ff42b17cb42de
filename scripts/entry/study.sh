#!/bin/sh
# Functions for scripts/entry/goals: what a study needs before it can be planned.

# Sets STUDY_NAME, its folder under data/studies. Of a cell's file name it keeps the plain letters.
name_study() {
  case $CELL in "~"/*) CELL=$HOME${CELL#"~"} ;; esac
  if [ -n "$CELL" ]; then
    STUDY_NAME=${CELL##*/}
    STUDY_NAME=cell-$(printf '%s' "${STUDY_NAME%.*}" | tr -c 'A-Za-z0-9_' '[-*]' | cut -c 1-40)
  else
    STUDY_NAME=$(echo "$LATTICE" | tr : -)
  fi
  if [ -n "$ERROR" ]; then STUDY_NAME=$STUDY_NAME-precise; else STUDY_NAME=$STUDY_NAME-$BOUNDARY; fi
  export CELL STUDY_NAME
}

# ask PROGRAM OPTION...: if it refuses the lattice, say so as make's own message, and stop.
ask() {
  program=$BIN/corrugate-$1
  shift
  [ -z "$CELL" ] || set -- "$@" --cell "$CELL"
  fault=$("$program" "$@" 2>&1 >/dev/null) && return
  fault=${fault%%
*}
  fault=${fault#*: }
  case $fault in
  --lattice*) printf '%s\n' "LATTICE=$LATTICE: ${fault#*: }" ;;
  *) printf '%s\n' "CELL=$fault" ;;
  esac >&2
  exit 2
}

# Only the programs know the lattices. Ask them before the study has left any trace.
check_lattice() {
  locked_make fresh-objects
  if [ -n "$ERROR" ]; then
    locked_make "$BIN/corrugate-design" >/dev/null
    ask design --check ${LATTICE:+--lattice "$LATTICE"}
    return
  fi
  locked_make "$BIN/corrugate-graph" >/dev/null
  for size in $SIZES; do
    set -- --lattice "$(echo "$LATTICE" | sed "s/L/${size%%:*}/g")"
    [ "$BOUNDARY" = open ] || set -- "$@" --periodic
    ask graph "$@"
  done
}

# The steps read a copy of the cell, which has a plain name and stays with the results. Given an
# ERROR, the sizes and statistics are themselves the output of a step.
prepare_study() {
  check_lattice
  locked_make copy-cell
  [ -n "$ERROR" ] || return 0
  locked_make plan
  locked_make PLANNED=yes design
}
