# The pages that list things: figures, numbers, claims and steps.

# Fills row[1..] with the rows of a table, and returns their number.
function read_rows(path, row,    line, count) {
  while ((getline line <path) > 0) if (line !~ /^#/) row[count++] = line
  close(path)
  return count - 1
}

function index_page(    s, outdated) {
  open_page("index.html", title)
  for (s in stale) outdated++
  put("<p>" badge(!outdated, "current", "not current") " " \
      (outdated ? outdated " of the " steps " steps no longer match their records." : "All " steps " steps match their records."))
  put("Each figure and number leads to its script, its tables, and the commands that made them from the seed.</p>")
  if (ENVIRON["PROFILE"] == "quick") put("<p><b>A draft at reduced statistics. Do not quote its numbers.</b></p>")
  if (pdf in present) put("<p>" link("paper.pdf", "Read the paper") " " state(pdf) " The line under each caption leads back here.</p>")
  put("<ul class=\"gallery\">")
  for (s = 1; s <= steps; s++)
    if (kind[output[s]] == "figure")
      put("<li><a href=\"" page_of(output[s]) "\">" picture(output[s]) text(base(output[s])) "</a> " state(output[s]))
  put("</ul>\n<p>This folder is an " link("ro-crate-metadata.json", "RO-Crate") ". No licence has been chosen for it.</p>")
  close_page()
}

# A number is current if its own table is, and still has it.
function numbers_page(    results, row, rows, r, k, from, cell, origin, own) {
  results = ENVIRON["DATA"] "/results.tsv"
  load(results)
  for (k = 1; k <= inputs[results]; k++) {
    from = input[results, k]
    rows = read_rows(from, row)
    for (r = 1; r <= rows; r++) {
      split(row[r], cell, "\t")
      origin[cell[1]] = from
      own[cell[1]] = row[r]
    }
  }
  open_page("numbers.html", "Numbers")
  put("<p>The rows of " mention(results, "results.tsv") ". An error of 0 marks a number that is exact, or describes a fit.</p>")
  put("<p><input type=\"search\" id=\"search\" placeholder=\"A name or a value: gamma_3d, 1.7155\" aria-label=\"Search\"> <span id=\"found\"></span></p>")
  put("<div class=\"scroll whole\"><table id=\"numbers\"><thead><tr><th>name<th>value<th>error<th>state<th>chain<tbody>")
  rows = read_rows(results, row)
  for (r = 1; r <= rows; r++) {
    split(row[r], cell, "\t")
    from = cell[1] in origin ? origin[cell[1]] : results
    put("<tr id=\"" text(cell[1]) "\"><td>" mention(from, cell[1]) "<td>" text(cell[2]) "<td>" text(cell[3]) "<td>" \
        badge(is_current(from) && own[cell[1]] == row[r], "current", "not current") "<td>" mention(from, base(from)))
  }
  put("</table></div>\n<script src=\"search.js\"></script>")
  close_page()
}

function claims_page(    row, rows, r, cell) {
  open_page("claims.html", "Claims")
  put("<p>" state(claims) " What the paper says in words, each with its condition on the numbers. From " mention(claims, "claims.tsv") ".</p>")
  rows = read_rows(claims, row)
  for (r = 1; r <= rows; r++) {
    split(row[r], cell, "\t")
    put("<section id=\"" text(cell[1]) "\"><p>" \
        (is_current(claims) ? badge(cell[2] == "holds", "holds", "fails") : badge(0, "", "not current: last verdict “" text(cell[2]) "”")))
    put("<b>" text(cell[4]) "</b> <small>" text(cell[1]) "</small></p><code class=\"command\">" text(cell[5]) "</code>")
    put("<p><small>" text(cell[6]) "</small></p></section>")
  }
  close_page()
}

function pipeline_page(    file, line, drawn, s) {
  open_page("pipeline.html", "Pipeline")
  put("<p>Click a box. Blue ones are computed from parameters alone, white ones are derived tables, and rounded ones are figures.")
  put("Tables that differ only in size share a box. The list below says which are current.</p><div class=\"scroll whole graph\">")
  file = work "/graph.svg"
  while ((getline line <file) > 0) if (drawn += line ~ /^<svg/) put(line)
  close(file)
  put((drawn ? "" : "The graph cannot be drawn, because a record is missing.") "</div>")
  heading("Every step")
  put("<div class=\"scroll whole\"><table><tr><th>file<th>state<th>made by<th>SHA-256")
  for (s = 1; s <= steps; s++)
    if (has_page(output[s]))
      put("<tr><td>" mention(output[s], base(output[s])) "<td>" state(output[s]) "<td>" text(base(maker_of(output[s]))) "<td>" \
          text(substr(about[output[s], "output"], 1, 12)))
  put("</table></div>")
  close_page()
}
