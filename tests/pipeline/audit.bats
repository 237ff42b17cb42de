#!/usr/bin/env bats
load ../support/trees
bats_require_minimum_version 1.5.0

setup() { enter_finished_run; }

@test "a record has the command, the hashes, the commit and the tools" {
  record=$DATA/square-results.tsv.record
  grep -qxF "output	$(sha256sum "$DATA"/square-results.tsv | sed 's/  /\t/')" "$record"
  grep -qxF "input	$(sha256sum "$DATA"/sweep-8x8.tsv | sed 's/  /\t/')" "$record"
  grep -qF "source	$(sha256sum code/fit/energy.c | sed 's/  /\t/')	" "$record"
  grep -qxF "commit	$(git rev-parse HEAD)	clean" "$record"
  [ "$(cut -f 1 "$record" | uniq | xargs)" = "output command input source parameters seed launcher milliseconds commit tool" ]
  add_code code/fit/energy.c
  quick "$DATA"/square-results.tsv
  grep -q '^commit.*dirty$' "$record"
}

@test "a step's sources are all that its program includes" {
  for record in "$DATA"/shards/sweep-8x8/*.record "$DATA"/{sweep-8x8,filling,polynomial,cooling,cooling-exact,corners,square-results}.tsv.record; do
    awk '$1 == "source" { print $3 }' "$record" | sort >listed
    grep '\.c$' listed | sed 's|^|build/obj/|; s|c$|o.d|' | xargs cat | tr -s ' \\:' '\n' | grep '^code/' | sort -u >included
    [ -s included ]
    [ -z "$(comm -13 listed included)" ]
  done
}

@test "provenance fits a screen, however many shards there are, and also when it is stale" {
  rm -r "$DATA"/shards/sweep-{24x24,32x32}
  quick build/quick/figures/slope.pdf SHARD=0.005
  [ "$(find "$DATA"/shards/sweep-32x32 -name '*.tsv' | wc -l)" -ge 10 ]
  run -0 quick provenance FIG=slope
  [[ $output == *figures/slope.gp*square-slope.tsv*"sweep --lattice LxL"*"400 of 32x32"*surface/*Current:* ]]
  for name in FIG={slope,bells,order,dimensions,pipeline} VALUE={gamma_3d,pull_3d}; do
    quick provenance "$name" SEED=2 >page 2>&1 || :
    grep -q 'NOT current' page
    [ "$(wc -l <page)" -le 50 ]
    [ "$(wc -L <page)" -le 200 ]
  done
}

@test "the whole chain is a script that remakes the figure" {
  quick provenance FIG=slope FULL=yes >chain
  grep -q "^#   $(sha256sum code/surface/kernel.h | cut -c 1-12)  code/surface/kernel.h" chain
  rm -r "$DATA" build/quick/figures
  sh -e chain
  cmp {.,"$REFERENCE"}/build/quick/figures/slope.pdf
}

@test "provenance follows a number, lists the names, and owns up to staleness" {
  run -0 quick provenance VALUE=gamma
  [[ ${lines[0]} == "gamma = 1.7"* && ${lines[1]} == "$DATA/square-results.tsv "* ]]
  run -2 quick provenance VALUE=delta
  [[ $output == *"No number is called 'delta'"*gamma_transfer* ]]
  run -2 quick provenance "FIG=it's"
  [[ $output == *"No figure is called 'it's'"*histogram* ]]
  run -2 quick provenance FIG=slope SEED=2
  [[ $output == *"NOT current"* ]]
}

@test "audit names what is edited, stale, missing or without a record, and changes nothing" {
  quick audit
  echo '# note' >>"$DATA"/sweep-8x8.tsv
  echo >>figures/beads.gp
  rm "$DATA"/corners.tsv "$DATA"/filling.tsv.record
  touch "$DATA"/stray.tsv
  rm -r build/bin
  tar -cf ../before.tar build/quick
  run -2 quick audit
  for finding in "data/sweep-8x8.tsv: edited" "figures/beads.pdf: stale: source figures/beads.gp changed" "data/corners.tsv: missing" \
    "data/filling.tsv: without a record" "data/stray.tsv: without a record" "figures/slope.pdf: stale: depends on" "paper-draft.pdf: stale"; do
    grep -qF "build/quick/$finding" <<<"$output"
  done
  [[ $output != *bells* && ! -e build/bin ]]
  tar -cf - build/quick | cmp - ../before.tar
}

@test "audit does not pass what it cannot check" {
  rm figures/beads.gp
  run -2 quick audit
  [[ $output == *"could not be completed"* ]]
  run -2 clean_make audit
}

@test "verify passes, and fails for a changed table, number or published value" {
  run -0 quick verify
  [ "${lines[-1]}" = Verified. ]
  echo >>"$DATA"/sweep-8x8.tsv
  sed -i 's/^gamma_4d\t1\.8/gamma_4d\t1.9/' "$DATA"/results.tsv
  sed -i 's/^f\t-0.53967/f\t-0.55/' data/published.tsv
  run -2 quick verify
  [[ $output == *"sweep-8x8.tsv: FAILED"*"gamma_4d: 1.9"*"f: -0.5"*"NOT verified"* ]]
}

@test "checksums are never taken of a table that another run left behind" {
  quick "$DATA"/filling.tsv SEED=2
  quick checksums
  git diff --exit-code data/expected/quick/raw.sha256
}

@test "with other parameters the checksums do not apply, until they are replaced on purpose" {
  quick paper SAMPLES=410
  for arguments in verify "verify SAMPLES=410"; do
    # shellcheck disable=SC2086
    run -0 quick $arguments
    [[ $output == *"do not apply"*SAMPLES* && $output != *Verified* ]]
  done
  git diff --quiet
  run -0 quick checksums verify SAMPLES=410
  [ "${lines[-1]}" = Verified. ]
}
