// A figure: its series, its legend, and the test sets that it is filtered to.
const NEAREST_PIXELS = 24;
const FEWEST_POINTS_IN_VIEW = 3;
const LEAST_SHARE_IN_VIEW = 1 / 500;

/** Downloads a figure with its title and legend. */
function saveFigure(plot, title, series) {
  const ratio = uPlot.pxRatio;
  const canvas = element("canvas", { width: plot.width * ratio, height: (plot.height + 36 + 20 * series.length) * ratio });
  const ctx = canvas.getContext("2d");
  ctx.scale(ratio, ratio);
  ctx.fillStyle = "#fff";
  ctx.fillRect(0, 0, canvas.width, canvas.height);
  ctx.drawImage(plot.ctx.canvas, 0, 28, plot.width, plot.height);
  Object.assign(ctx, { font: `bold 14px ${FAMILY}`, fillStyle: INK, textBaseline: "middle" });
  ctx.fillText(title, 8, 16, plot.width - 16);
  series.forEach((one, row) => {
    const y = plot.height + 42 + 20 * row;
    drawKey(ctx, one, 56, y);
    Object.assign(ctx, { font: FONT, fillStyle: INK }).fillText(one.name, 86, y);
  });
  element("a", { href: canvas.toDataURL(), download: `${title.replace(/\W+/g, "-")}.png` }).click();
}

/** The weighted mean of a series' x or y values over some slices, or nothing if they do not hold that axis. */
function meanOverSlices(slices, axis, name) {
  const holding = slices.filter((slice) => Object.hasOwn(slice[axis], name));
  return holding[0]?.weights.map((_, i) => {
    const defined = holding.filter((slice) => slice[axis][name][i] !== null);
    const weight = defined.reduce((sum, slice) => sum + slice.weights[i], 0);
    return weight ? defined.reduce((sum, slice) => sum + slice.weights[i] * slice[axis][name][i], 0) / weight : null;
  });
}

/** Puts the frontier through the visible points that no other visible point beats on both axes. */
function placeFrontier(series) {
  const points = series.filter((one) => one.style === "POINTS" && one.visible).map((one) => [one.x[0], one.y[0]]);
  const frontier = points
    .filter(([x, y]) => !points.some(([otherX, otherY]) => otherX <= x && otherY >= y && (otherX < x || otherY > y)))
    .sort((a, b) => a[0] - b[0]);
  for (const one of series.filter((one) => one.style !== "POINTS")) {
    Object.assign(one, { x: frontier.map(([x]) => x), y: frontier.map(([, y]) => y) });
  }
}

function drawFigure(host, { figure, frontier }) {
  const series = withLooks(figure.series);
  const categories = figure.x.categories;
  const visible = () => series.filter((one) => one.visible);
  const plottable = (value, axis) => value !== null && !(axis.logarithmic && value <= 0);
  const exists = (one, i) => plottable(one.x[i], figure.x) && plottable(one.y[i], figure.y);
  const placed = (one, { x, y }) => one.x.map((at, i) => (exists(one, i) ? [x(at), y(one.y[i])] : null));
  const barOf = (one, i) => (one.bars[i] && one.bars[i].low !== null ? [one.bars[i].low, one.bars[i].high] : []);

  const everyX = [...series.flatMap((one) => one.x), ...figure.slices.flatMap((slice) => Object.values(slice.x).flat())];
  const whole = categories.length ? [-0.5, categories.length - 0.5] : extent(everyX, figure.x.logarithmic, frontier ? 0.12 : 0.02);
  const points = series.reduce((most, one) => Math.max(most, one.x.length), 1);
  const leastShare = frontier ? 0.05 : Math.max(LEAST_SHARE_IN_VIEW, Math.min(0.25, FEWEST_POINTS_IN_VIEW / points));
  const view = makeView(whole, figure.x.logarithmic, categories.length ? 2 / categories.length : leastShare);

  // Where no point is in view, the lines that cross it still need room.
  const valuesWhere = (wanted) =>
    visible().flatMap((one) => one.y.flatMap((y, i) => (exists(one, i) && wanted(one, i) ? [y, ...barOf(one, i)] : [])));
  const yRange = () => {
    const inView = valuesWhere((one, i) => view.holds(one.x[i]));
    return extent(inView.length > 1 ? inView : valuesWhere(() => true), figure.y.logarithmic, 0.07);
  };

  let stressed = null;
  const draw = (ctx, area) => {
    // The first line lies on top of the others, and marks on top of every line.
    const isMark = (one) => one.style === "POINTS" || one.style === "CHOSEN";
    for (const one of visible().reverse().sort((a, b) => isMark(a) - isMark(b))) {
      ctx.globalAlpha = stressed && stressed !== one ? 0.15 : 1;
      const points = placed(one, area);
      points.forEach((point, i) => {
        const ends = barOf(one, i).map((end) => (plottable(end, figure.y) ? area.y(end) : area.height));
        if (point && ends.length) drawBar(ctx, point[0], ends, one.colour);
      });
      drawSeries(ctx, one, points);
    }
    ctx.globalAlpha = 1;
    if (frontier) drawLabels(ctx, visible(), area, (one) => placed(one, area));
  };

  const reading = (one, i) => {
    const bar = barOf(one, i).map((end) => shown(end, 4));
    const x = categories[Math.round(one.x[i])] ?? shown(one.x[i], 4);
    const y = shown(one.y[i], 4) + (bar.length ? ` (${bar.join(" to ")})` : "");
    return { x: one.x[i], y: one.y[i], text: `${one.name}\n${figure.x.label}: ${x}\n${figure.y.label}: ${y}` };
  };
  const readAt = (left, top, area) => {
    let [nearest, found] = [NEAREST_PIXELS, null];
    for (const one of visible()) {
      placed(one, area).forEach((point, i) => {
        const distance = point ? Math.hypot(point[0] - left, point[1] - top) : Infinity;
        if (distance < nearest) [nearest, found] = [distance, reading(one, i)];
      });
    }
    return found;
  };
  let [row, place] = [0, -1];
  const readByKey = (key) => {
    const [across, down] = { ArrowLeft: [-1, 0], ArrowRight: [1, 0], ArrowUp: [0, -1], ArrowDown: [0, 1], Home: [-Infinity, 0], End: [Infinity, 0] }[key] ?? [];
    const lines = visible().filter((one) => one.x.some((_, i) => exists(one, i)));
    if (across === undefined || !lines.length) return null;
    row = clamp(row + down, 0, lines.length - 1);
    const one = lines[row];
    const places = [...one.x.keys()].filter((i) => exists(one, i));
    const now = place < 0 ? -1 : places.indexOf(largest(places, (i) => -Math.abs(i - place)));
    place = places[clamp(now + across, 0, places.length - 1)];
    return reading(one, place);
  };

  const title = figure.title || host.closest(".block").querySelector("h3")?.textContent || "figure";
  const surface = element("div", { ariaLabel: `${title}: ${figure.y.label} against ${figure.x.label}` });
  const reset = button("Reset zoom", view.reset, { hidden: true });
  const caption = element("span", {}, figure.title);
  const save = button("Save PNG", () => saveFigure(plot, caption.textContent || title, visible()), { className: "save" });
  view.onChange(() => (reset.hidden = !view.zoomed));
  host.append(element("figcaption", {}, caption, reset, save), surface);
  const height = frontier ? 300 : categories.length ? 250 : 230;
  const plot = frame(surface, { height, xAxis: figure.x, yAxis: figure.y, view, yRange, draw, readAt, readByKey });

  const entries = new Map();
  const update = () => {
    if (frontier) placeFrontier(series);
    entries.forEach((entry, one) => (entry.ariaPressed = one.visible));
    stressed = null;
    plot.refit();
  };
  for (const one of series.filter((one) => one.name !== figure.y.label)) {
    const stress = (which) => () => {
      stressed = which?.visible ? which : null;
      plot.redraw(false, true);
    };
    const toggle = () => {
      one.visible = !one.visible;
      update();
    };
    entries.set(one, button(one.name, toggle, { ariaPressed: true, onmouseenter: stress(one), onmouseleave: stress(null) }));
    entries.get(one).prepend(keyCanvas(one));
  }
  host.append(element("div", { className: "legend" }, ...entries.values()));

  /** Shows the mean over the test sets that the reader chose. */
  const filter = (admits, words) => {
    if (!figure.slices.length) return;
    const slices = figure.slices.filter(admits);
    series.forEach((one, i) => {
      one.x = meanOverSlices(slices, "x", one.name) ?? figure.series[i].x;
      one.y = meanOverSlices(slices, "y", one.name) ?? one.x.map(() => null);
    });
    caption.textContent = figure.title + (words && `: ${words}`);
    update();
  };
  const showOnly = (admits) => {
    series.forEach((one) => (one.visible = !DATA.variants.includes(one.name) || admits(one.name)));
    entries.forEach((entry, one) => (entry.hidden = !one.visible));
    update();
  };
  return { series, plot, filter, showOnly };
}
