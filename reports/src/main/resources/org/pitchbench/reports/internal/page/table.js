// Tables: sorting, shading, and the search and pages of those that are too long to show at once.
const DEEPEST_GAP = 30; // A score this many points behind its row's best has the deepest shade.

const figureOf = (text) => parseFloat(text.replace("−", "-"));

/** Each row as its texts and a way to get its element. A long table has all of its rows in the page's data. */
function rowsOf(table) {
  const packed = DATA.tables[table.dataset.table];
  if (!packed) return [...table.tBodies[0].rows].map((tr) => ({ texts: [...tr.cells].map((td) => td.textContent), tr: () => tr }));
  const td = ({ text, classes, style }) => element("td", { className: classes, style }, text);
  return packed.rows.map((numbers) => ({
    texts: numbers.map((number) => packed.cells[number].text),
    tr: () => element("tr", {}, ...numbers.map((number) => td(packed.cells[number]))),
  }));
}

/** Makes a row's best score bold, and shades the others by how far behind it they are. */
function shade(tr, firstScore, sign) {
  const cells = [...tr.cells].slice(firstScore).filter((td) => !isNaN(figureOf(td.textContent)));
  const merit = (td) => sign * figureOf(td.textContent);
  const best = Math.max(...cells.map(merit));
  for (const td of cells) {
    td.classList.add(merit(td) === best ? "best" : "behind");
    td.style.setProperty("--gap", Math.sqrt(Math.min(1, (best - merit(td)) / DEEPEST_GAP)));
  }
}

/** A click on a column's heading sorts by it, and another reverses that. Undefined figures stay last. */
function makeSortable(table, rows, sorted) {
  const headings = [...table.tHead.rows[0].cells];
  const words = new Intl.Collator("en", { numeric: true });
  headings.forEach((heading, column) => {
    const figure = (row) => figureOf(row.texts[column]);
    const sort = () => {
      const sign = heading.ariaSort === "ascending" ? -1 : 1;
      headings.forEach((other) => other.removeAttribute("aria-sort"));
      heading.ariaSort = sign > 0 ? "ascending" : "descending";
      rows.sort(heading.classList.contains("n")
        ? (a, b) => isNaN(figure(a)) - isNaN(figure(b)) || sign * (figure(a) - figure(b))
        : (a, b) => sign * words.compare(a.texts[column], b.texts[column]));
      sorted();
    };
    heading.replaceChildren(button(heading.textContent, sort, { title: "Sort" }));
  });
}

/** Adds a search and buttons to turn pages, and gives a function that shows the first page. */
function makePager(table, rows, showRows) {
  const size = table.tBodies[0].rows.length;
  const named = [...table.tHead.rows[0].cells].flatMap((heading, column) => (column && heading.classList.contains("n") ? [] : [column]));
  let first = 0;
  const turnTo = (start) => {
    const words = search.value.toLowerCase().split(/\s+/).filter(Boolean);
    const found = rows.filter((row) => words.every((word) => named.some((column) => row.texts[column].toLowerCase().includes(word))));
    first = start >= 0 && start < Math.max(1, found.length) ? start : first;
    showRows(found.slice(first, first + size));
    status.textContent = found.length ? `Rows ${first + 1} to ${Math.min(found.length, first + size)} of ${found.length}` : "No row matches.";
    previous.ariaDisabled = first === 0;
    next.ariaDisabled = first + size >= found.length;
    table.parentElement.scrollTop = 0;
  };
  const search = element("input", { type: "search", placeholder: "Search the names", ariaLabel: "Search the names in this table", oninput: () => turnTo(0) });
  const status = element("span", { role: "status" });
  const previous = button("Previous", () => turnTo(first - size));
  const next = button("Next", () => turnTo(first + size));
  table.parentElement.before(element("div", { className: "buttons pager" }, search, previous, next, status));
  return () => turnTo(0);
}

/** The second column of names stays beside the first while the rest scrolls, so it needs the first's width. */
function keepNamesInView(table) {
  const first = table.tHead.rows[0].cells[0];
  new ResizeObserver(() => table.style.setProperty("--first", `${first.getBoundingClientRect().width}px`)).observe(first);
}

function makeTable(table) {
  const rows = rowsOf(table);
  const shading = table.dataset.shade?.split(" ").map(Number);
  const showRows = (some) => {
    const elements = some.map((row) => row.tr());
    if (shading) elements.forEach((tr) => shade(tr, ...shading));
    table.tBodies[0].replaceChildren(...elements);
  };
  const show = table.dataset.table ? makePager(table, rows, showRows) : () => showRows(rows);
  makeSortable(table, rows, show);
  if (table.classList.contains("two-names")) keepNamesInView(table);
  show();
}

function makeTabs(block) {
  const grids = [...block.querySelectorAll(".grid")];
  const show = (chosen) =>
    grids.forEach((grid, i) => {
      grid.hidden = i !== chosen;
      tabs[i].ariaPressed = i === chosen;
    });
  const tabs = grids.map((grid, i) => {
    const title = grid.removeChild(grid.querySelector("h4"));
    return button(title.textContent, () => show(i));
  });
  block.querySelector(".row").before(element("div", { className: "buttons" }, ...tabs));
  show(0);
}
