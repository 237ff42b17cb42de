#!/usr/bin/env bats
# The site in headless Chromium, from a folder. Screenshots are left in build/screenshots.
load ../support/trees

browse() {
  chromium --headless --no-sandbox --disable-gpu --disable-background-networking --no-first-run \
    --host-resolver-rules='MAP * ~NOTFOUND' --allow-file-access-from-files \
    --user-data-dir="$BATS_TEST_TMPDIR/profile" --virtual-time-budget=20000 "$@" 2>/dev/null 3>&-
}

@test "a reader finds a number and clicks through, on a wide screen and a narrow one" {
  enter_finished_run
  quick site
  site=file://$PWD/build/quick/site
  cp "$BATS_TEST_DIRNAME/drive.html" build/quick/site
  run browse --dump-dom "$site/drive.html"
  echo "$output" | grep 'id="verdict"'
  [[ $output == *'id="verdict">passed<'* ]]
  mkdir -p "$ROOT/build/screenshots"
  for page in index slope.pdf numbers claims pipeline; do
    for width in 1200 390; do
      browse --window-size=$width,1800 --screenshot="$ROOT/build/screenshots/$page-$width.png" "$site/$page.html"
    done
  done
}
