# Writing pages. Whatever comes from a file passes through text() on its way in.

function text(words) {
  gsub(/&/, "\\&amp;", words)
  gsub(/</, "\\&lt;", words)
  gsub(/>/, "\\&gt;", words)
  gsub(/"/, "\\&quot;", words)
  return words
}

function put(html) { print html >page }
function link(target, words) { return "<a href=\"" text(target) "\">" text(words) "</a>" }
function heading(words) { put("<h2>" text(words) "</h2>") }

function open_page(name, title) {
  page = site "/" name
  put("<!DOCTYPE html>\n<html lang=\"en\">\n<meta charset=\"utf-8\">")
  put("<meta name=\"viewport\" content=\"width=device-width, initial-scale=1\">")
  put("<title>" text(title) " · corrugate</title>\n<link rel=\"stylesheet\" href=\"style.css\">")
  put("<nav>" link("index.html", "Figures") link("numbers.html", "Numbers") (claims in present ? link("claims.html", "Claims") : "") \
      link("pipeline.html", "Pipeline") (pdf in present ? link("paper.pdf", "Paper") : "") "</nav>\n<main>\n<h1>" text(title) "</h1>")
}

function close_page() {
  put("</main>\n<footer>The state of the files on " today ". Run <code>make site</code> again after any change.</footer>\n</html>")
  close(page)
}

# A step's page has the name of its file. Other files have their whole path in the name.
function page_of(path) {
  if (path in kind) return base(path) ".html"
  gsub(/\//, "-", path)
  return "file-" path ".html"
}

function has_page(path) { return path in kind ? kind[path] != "shard" : (path in present) && path !~ /\.record$/ }
function mention(path, words) {
  if (words == "") words = path
  return has_page(path) ? link(page_of(path), words) : path in present ? link("files/" path, words) : text(words)
}

# What cannot be told is not current.
function is_current(path) { return (path in kind) && !(path in stale) }
function badge(good, yes, no) { return "<span class=\"" (good ? "good" : "bad") "\">" (good ? yes : no) "</span>" }
function state(path) { return badge(is_current(path), "current", "not current") }

function put_listing(path,    line) {
  printf "<pre>" >page
  while ((getline line <path) > 0) put(text(line))
  close(path)
  put("</pre>")
}

function table_row(line, tag,    cell, n, k, html) {
  n = split(line, cell, "\t")
  for (k = 1; k <= n; k++) html = html "<" tag ">" text(cell[k])
  return "<tr>" html
}

# Its facts, and its first rows.
function put_table(path, most,    line, rows, facts) {
  while ((getline line <path) > 0) {
    if (line ~ /^#/) facts = facts text(line) "\n"
    else if (rows++ == 0) put("<div class=\"scroll\"><table>" table_row(line, "th"))
    else if (rows <= most + 1) put(table_row(line, "td"))
  }
  close(path)
  if (rows) put("</table></div>")
  if (rows > most + 1) put("<p>The first " most " of " rows - 1 " rows.</p>")
  put("<details><summary>Parameters and columns</summary><pre>" facts "</pre></details>")
}
