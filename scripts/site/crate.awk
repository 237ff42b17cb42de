# Reads the run, through run.awk, and leaves ro-crate-metadata.json on standard output: RO-Crate 1.1,
# in the profile Process Run Crate 0.5. Each record becomes an action. One that is not current says so,
# and claims no result. `version` is the project's, and `today` the date.

function quoted(words,    piece, n, k, json) {
  gsub(/[[:cntrl:]]/, " ", words)
  n = split(words, piece, /\\/)
  for (k = 1; k <= n; k++) json = json (k > 1 ? "\\\\" : "") piece[k]
  gsub(/"/, "\\\"", json)
  return "\"" json "\""
}

function has(key, words) { return ", " quoted(key) ": " quoted(words) }
function id(name) { return "{\"@id\": " quoted(name) "}" }
function refers(key, name) { return ", " quoted(key) ": " id(name) }
function with(list, name) { return list (list == "" ? "" : ", ") id(name) }
function lists(key, list) { return list == "" ? "" : ", " quoted(key) ": [" list "]" }
function entity(name, type, properties) { print((entities++ ? "," : " ") "{\"@id\": " quoted(name) has("@type", type) properties "}") }

function media_type(path) {
  return path ~ /\.tsv$/ ? "text/tab-separated-values" : path ~ /\.pdf$/ ? "application/pdf" : path ~ /\.png$/ ? "image/png" : "text/plain"
}

function put_action(path,    k, objects, tool) {
  tool = "#" base(maker_of(path))
  if (!described[tool]++) entity(tool, "SoftwareApplication", has("name", substr(tool, 2)) has("softwareVersion", version))
  for (k = 1; k <= inputs[path]; k++) if (input[path, k] in present) objects = with(objects, "files/" input[path, k])
  entity("#make-" path, "CreateAction", has("name", "Make " path (is_current(path) ? "" : " (not current: " stale[path] ")")) \
         has("description", about[path, "command"]) refers("instrument", tool) lists("object", objects) \
         (is_current(path) ? refers("result", "files/" path) : ""))
}

BEGIN {
  profile = "https://w3id.org/ro/wfrun/process/0.5"
  print("{\"@context\": [\"https://w3id.org/ro/crate/1.1/context\", \"https://w3id.org/ro/terms/workflow-run/context\"],\n\"@graph\": [")
  entity("ro-crate-metadata.json", "CreativeWork", refers("conformsTo", "https://w3id.org/ro/crate/1.1") refers("about", "./"))
  entity(profile, "CreativeWork", has("name", "Process Run Crate") has("version", "0.5"))
  entity("#no-licence", "CreativeWork", has("name", "No licence") has("description", "No licence has been chosen. Choose one before depositing this crate."))
  entity("index.html", "File", has("name", "The first page") has("encodingFormat", "text/html"))
  parts = id("index.html")
  for (k = 1; k <= files; k++) {
    parts = with(parts, "files/" file[k])
    entity("files/" file[k], "File", has("name", file[k]) has("encodingFormat", media_type(file[k])))
  }
  for (k = 1; k <= steps; k++) {
    if (!load(output[k])) continue
    actions = with(actions, "#make-" output[k])
    put_action(output[k])
  }
  entity("./", "Dataset", has("name", title) has("description", "Tables and figures, with the commands and sources that made them. Start from index.html.") \
         has("datePublished", today) refers("license", "#no-licence") refers("conformsTo", profile) lists("hasPart", parts) lists("mentions", actions))
  print "]}"
}
