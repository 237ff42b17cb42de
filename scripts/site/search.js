// Filters a table by words, or by a value rounded as the paper prints it; and sorts it by any column.
const box = document.getElementById("search");
const table = document.getElementById("numbers");
const rows = [...table.tBodies[0].rows];
const texts = new Map(rows.map((row) => [row, [...row.cells].map((cell) => cell.textContent.trim().toLowerCase())]));

function matches(text, word) {
  const typed = word.replace("−", "-").match(/^([-+]?\d+\.(\d+))(\(.*\))?$/);
  if (typed && Math.abs(text - typed[1]) <= 0.5000001 * 10 ** -typed[2].length) return true;
  return isNaN(text) ? text.includes(word) : text.startsWith(word);
}

function filter() {
  const words = box.value.toLowerCase().split(/\s+/);
  for (const row of rows) row.hidden = !words.every((word) => texts.get(row).some((text) => matches(text, word)));
  document.getElementById("found").textContent = `${rows.filter((row) => !row.hidden).length} of ${rows.length}`;
}

// Numbers come before words and nan, in either direction.
function sortBy(heading) {
  const sign = heading.ariaSort == "ascending" ? -1 : 1;
  for (const other of heading.parentNode.cells) other.removeAttribute("aria-sort");
  heading.ariaSort = sign > 0 ? "ascending" : "descending";
  rows.sort((...pair) => {
    const [a, b] = pair.map((row) => texts.get(row)[heading.cellIndex]);
    return isNaN(a) - isNaN(b) || sign * (isNaN(a) ? a.localeCompare(b) : a - b);
  });
  table.tBodies[0].replaceChildren(...rows);
}

for (const heading of table.tHead.rows[0].cells) heading.addEventListener("click", () => sortBy(heading));
box.value = new URLSearchParams(location.search).get("q") ?? box.value;
box.addEventListener("input", filter);
filter();
