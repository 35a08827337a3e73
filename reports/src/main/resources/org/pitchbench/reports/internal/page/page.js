// Brings the page to life: sortable tables, tabs, figures, and recordings that draw when opened.

/** A click on a column's heading sorts by it, and another reverses that. Undefined figures stay last. */
function makeSortable(table) {
  const headings = [...table.tHead.rows[0].cells];
  const body = table.tBodies[0];
  headings.forEach((heading, column) => {
    const text = (row) => row.cells[column].textContent;
    const figure = (row) => parseFloat(text(row).replace("−", "-"));
    const sort = () => {
      const sign = heading.ariaSort === "ascending" ? -1 : 1;
      headings.forEach((other) => other.removeAttribute("aria-sort"));
      heading.ariaSort = sign > 0 ? "ascending" : "descending";
      const order = heading.classList.contains("n")
        ? (a, b) => isNaN(figure(a)) - isNaN(figure(b)) || sign * (figure(a) - figure(b))
        : (a, b) => sign * text(a).localeCompare(text(b), "en", { numeric: true });
      body.append(...[...body.rows].sort(order));
    };
    heading.replaceChildren(button(heading.textContent, sort, { title: "Sort" }));
  });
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

document.querySelectorAll("table").forEach(makeSortable);
document.querySelectorAll(".tabbed").forEach(makeTabs);
document.querySelectorAll("[data-plot]").forEach((host) => drawFigure(host, DATA.plots[host.dataset.plot]));
document.querySelectorAll("[data-recording]").forEach((host) =>
  host.addEventListener("toggle", () => drawRecording(host, DATA.recordings[host.dataset.recording]), { once: true }),
);
