// Filters the table of numbers by name, or by a value rounded as the paper prints it.
const box = document.getElementById("search");
const rows = [...document.querySelectorAll("#numbers tbody tr")];

function matches(row, word) {
  const [name, value] = [...row.cells].map((cell) => cell.textContent.trim());
  const typed = word.replace("−", "-").match(/^([-+]?\d+\.(\d+))(\(.*\))?$/);
  if (typed && Math.abs(value - typed[1]) <= 0.5000001 * 10 ** -typed[2].length) return true;
  return name.toLowerCase().includes(word) || value.startsWith(word);
}

function filter() {
  const words = box.value.toLowerCase().replaceAll("γ", "gamma").split(/\s+/);
  for (const row of rows) row.hidden = !words.every((word) => matches(row, word));
  document.getElementById("found").textContent = `${rows.filter((row) => !row.hidden).length} of ${rows.length}`;
}

box.value = new URLSearchParams(location.search).get("q") ?? box.value;
box.addEventListener("input", filter);
filter();
