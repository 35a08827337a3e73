// Figures. uPlot gives the axes, the zoom and the cursor. Series are drawn here, since they share no x values.
const DATA = JSON.parse(document.getElementById("data").textContent);
const FAMILY = getComputedStyle(document.body).fontFamily;
const FONT = `12px ${FAMILY}`;
const INK = "#1c2530";
const MUTED = "#59636f";
const UNSEEN_WIDTH = 300;
const SHAPES = [[16, 0, 1], [4, 0.5, 1.25], [3, 0, 1.35], [4, 0, 1.3], [3, 0.5, 1.35]]; // corners, turn, size

/** Text goes in as text, never as markup. */
function element(tag, properties, ...children) {
  const made = Object.assign(document.createElement(tag), properties);
  made.append(...children);
  return made;
}

const button = (label, onclick, properties) => element("button", { type: "button", onclick, ...properties }, label);
const shown = (value, digits = 6) => String(Number(value.toPrecision(digits))).replace(/^-/, "−");
const colourAt = (index) => DATA.colours[index % DATA.colours.length];

/** The range of some values, with a margin so that no marker is cut. */
function extent(values, logarithmic, margin) {
  let [low, high] = [Infinity, -Infinity];
  for (const value of values) {
    if (value === null || (logarithmic && value <= 0)) continue;
    const place = logarithmic ? Math.log10(value) : value;
    [low, high] = [Math.min(low, place), Math.max(high, place)];
  }
  if (low > high) [low, high] = [0, 1];
  const pad = high > low ? (high - low) * margin : 0.5;
  return [low - pad, high + pad].map((place) => (logarithmic ? 10 ** place : place));
}

/** The densest round ticks on a logarithmic axis that leave each this much room. */
function logTicks(low, high, pixels, room) {
  const fine = Array.from({ length: 90 }, (_, i) => 1 + i / 10);
  let ticks;
  for (const steps of [fine, [1, 1.2, 1.5, 2, 2.5, 3, 4, 5, 6, 8], [1, 1.5, 2, 3, 5, 7], [1, 2, 5], [1, 3], [1]]) {
    ticks = [];
    for (let power = Math.floor(Math.log10(low)); power <= Math.log10(high); power++) {
      ticks.push(...steps.map((step) => step * 10 ** power).filter((tick) => tick >= low && tick <= high));
    }
    const gap = (tick, i) => (pixels * Math.log(tick / ticks[i - 1])) / Math.log(high / low);
    if (ticks.every((tick, i) => i === 0 || gap(tick, i) >= room)) return ticks.length ? ticks : [low, high];
  }
  const every = Math.ceil((room * Math.log10(high / low)) / pixels);
  return ticks.filter((_, i) => i % every === 0);
}

function axisOptions({ label, logarithmic, categories = [] }, vertical, height) {
  const options = {
    label,
    labelFont: FONT,
    labelSize: 18,
    font: FONT,
    stroke: MUTED,
    gap: 2,
    space: vertical ? 30 : 56,
    grid: { stroke: "#e9ecef", width: 1 },
    ticks: { stroke: "#c9d0d7", width: 1, size: 4 },
    values: (_, ticks) => ticks.map((tick) => shown(tick)),
    filter: (_, ticks) => ticks,
    size: (_, texts) => (vertical ? Math.max(38, ...(texts ?? []).map((text) => 7.5 * text.length + 8)) : 24),
  };
  if (logarithmic) {
    const pixels = (plot) => (vertical ? height : plot.width - 70);
    options.splits = (plot, _, low, high) => logTicks(low, high, pixels(plot), vertical ? 17 : 44);
  }
  if (categories.length) {
    const longest = 7.5 * Math.max(...categories.map((name) => name.length));
    const crowded = (plot) => (longest + 8) * categories.length > plot.width - 70;
    options.splits = () => categories.map((_, i) => i);
    options.values = () => categories;
    options.rotate = (plot) => (crowded(plot) ? 50 : 0);
    options.size = (plot) => (crowded(plot) ? 20 + 0.77 * longest : 24);
  }
  return options;
}

/** A uPlot that follows its host's width. `draw` works in CSS pixels; `describe` gives the text at the cursor. */
function frame(host, { height, xAxis, yAxis, xRange, yRange, zoomable = true, draw, describe, onZoom }) {
  const tip = element("div", { className: "tip", hidden: true });
  const outerHeight = height + (xAxis.hidden ? 14 : 50);
  const scale = (axis, range) => ({ time: false, distr: axis.logarithmic ? 3 : 1, range });
  const paint = (plot) => {
    const { ctx, bbox } = plot;
    const ratio = uPlot.pxRatio;
    ctx.save();
    ctx.beginPath();
    ctx.rect(bbox.left, bbox.top, bbox.width, bbox.height);
    ctx.clip();
    ctx.setTransform(ratio, 0, 0, ratio, bbox.left, bbox.top);
    const [x, y] = ["x", "y"].map((key) => (value) => plot.valToPos(value, key));
    draw(ctx, { x, y, width: bbox.width / ratio, height: bbox.height / ratio, ...plot.scales.x });
    ctx.restore();
  };
  const point = (plot) => {
    const { left, top } = plot.cursor;
    const text = left >= 0 && describe ? describe(plot, left, top) : "";
    const flipped = left > plot.over.clientWidth / 2;
    tip.hidden = !text;
    tip.textContent = text;
    tip.style.cssText = `top:${top + 14}px;left:${left}px;translate:${flipped ? "calc(-100% - 8px)" : "8px"}`;
  };
  const plot = new uPlot(
    {
      width: host.clientWidth || UNSEEN_WIDTH,
      height: outerHeight,
      padding: [8, 18, xAxis.hidden ? 6 : 0, 0],
      legend: { show: false },
      cursor: { y: false, points: { show: false }, drag: { x: zoomable, y: false, dist: 4 } },
      scales: { x: scale(xAxis, (_, low, high) => [low, high]), y: scale(yAxis, () => yRange) },
      axes: [{ ...axisOptions(xAxis, false), ...xAxis.options }, { ...axisOptions(yAxis, true, height), ...yAxis.options }],
      series: [{}, { paths: () => null, points: { show: false } }],
      hooks: { draw: [paint], setCursor: [point], setScale: [(plot, key) => key === "x" && onZoom?.(plot.scales.x)] },
    },
    [xRange, yRange],
    host,
  );
  plot.over.append(tip);
  new ResizeObserver(() => {
    const width = host.clientWidth;
    if (width && width !== plot.width) plot.setSize({ width, height: outerHeight });
  }).observe(host);
  return plot;
}

/** Joins points, leaving a gap at each null. A lone point shows as a dot. */
function polyline(ctx, points, colour, width, dash = []) {
  Object.assign(ctx, { strokeStyle: colour, lineWidth: width, lineJoin: "round", lineCap: "round" });
  ctx.setLineDash(dash);
  ctx.beginPath();
  points.forEach((point, i) => {
    if (!point) return;
    if (points[i - 1]) ctx.lineTo(...point);
    else if (points[i + 1]) ctx.moveTo(...point);
    else {
      ctx.moveTo(point[0] - 1, point[1]);
      ctx.lineTo(point[0] + 1, point[1]);
    }
  });
  ctx.stroke();
  ctx.setLineDash([]);
}

function drawSeries(ctx, { style, colour, index }, points, marked = points) {
  if (style === "DASHED") polyline(ctx, points, colour, 1.5, [5, 5]);
  const repeated = index >= DATA.colours.length; // so it is dotted
  if (style.startsWith("LINE")) polyline(ctx, points, colour, points.length > 200 ? 1.25 : 1.75, repeated ? [1, 3] : []);
  if (style === "LINE" || style === "DASHED") return;
  const [corners, turn, size] = SHAPES[style === "CHOSEN" ? 0 : index % SHAPES.length];
  const radius = size * { CHOSEN: 8.5, POINTS: points.length > 100 ? 1.5 : points.length > 20 ? 2.5 : 4.5, LINE_AND_POINTS: 3 }[style];
  Object.assign(ctx, { fillStyle: colour, strokeStyle: colour, lineWidth: 1.5 });
  for (const [x, y] of marked.filter(Boolean)) {
    ctx.beginPath();
    for (let corner = 0; corner < corners; corner++) {
      const angle = (2 * Math.PI * (corner + turn)) / corners;
      ctx.lineTo(x + radius * Math.sin(angle), y - radius * Math.cos(angle));
    }
    ctx.closePath();
    if (style === "CHOSEN") ctx.stroke();
    else ctx.fill();
  }
}

const drawKey = (ctx, series, x, y) => drawSeries(ctx, series, [[x + 1, y], [x + 23, y]], [[x + 12, y]]);

/** Names each lone point, on a side where the name covers nothing. The legend names those with no room. */
function drawLabels(ctx, series, area, place) {
  const lone = series.filter((one) => one.style === "POINTS").map((one) => [one.name, ...place(one)[0]]);
  const taken = lone.map(([, x, y]) => [x - 9, y - 9, 18, 18]);
  const lines = series.filter((one) => one.style === "DASHED").map(place).flatMap((points) =>
    points.slice(1).flatMap(([x, y], i) =>
      Array.from({ length: 40 }, (_, step) => [x + ((points[i][0] - x) * step) / 40, y + ((points[i][1] - y) * step) / 40, 1, 1])));
  const meets = (a, b) => a[0] < b[0] + b[2] && b[0] < a[0] + a[2] && a[1] < b[1] + b[3] && b[1] < a[1] + a[3];
  const inside = ([x, y, w, h]) => x >= 0 && y >= 0 && x + w <= area.width && y + h <= area.height;
  Object.assign(ctx, { font: FONT, fillStyle: INK, strokeStyle: "#fff", lineWidth: 3, textAlign: "left", textBaseline: "middle" });
  for (const [name, x, y] of lone) {
    const width = ctx.measureText(name).width;
    const sides = [[-7, 12], [9, 5], [-23, 5]]
      .flatMap(([down, gap]) => [gap, -gap - width].map((across) => [x + across, y + down, width, 14]))
      .filter((side) => inside(side) && !taken.some((other) => meets(side, other)));
    const box = sides.find((side) => !lines.some((dot) => meets(side, dot))) ?? sides[0];
    if (!box) continue;
    taken.push(box);
    ctx.strokeText(name, box[0], box[1] + 7);
    ctx.fillText(name, box[0], box[1] + 7);
  }
}

/** A variant keeps its colour and shape. Beside variants, other series take ones that no variant has. */
function withLooks(allSeries) {
  const amongVariants = allSeries.some(({ name }) => DATA.variants.includes(name));
  let free = amongVariants ? DATA.variants.length - 1 : -1;
  return allSeries.map((series) => {
    const style = DATA.styles[series.style];
    let index = DATA.variants.indexOf(series.name);
    const neutral = index < 0 && (style === "CHOSEN" || (style === "DASHED" && amongVariants));
    if (index < 0 && !neutral) index = ++free;
    return { ...series, style, index, colour: neutral ? INK : colourAt(index), visible: true };
  });
}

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

function drawFigure(host, { figure, whiskers, labelled }) {
  const series = withLooks(figure.series);
  const visible = () => series.filter((one) => one.visible);
  const plottable = (value, axis) => value !== null && !(axis.logarithmic && value <= 0);
  const placed = (one, x, y) =>
    one.x.map((at, i) => (plottable(at, figure.x) && plottable(one.y[i], figure.y) ? [x(at), y(one.y[i])] : null));
  const categories = figure.x.categories;
  const yRange = [];
  const fitY = () => {
    const bars = whiskers.filter((bar) => visible().some((one) => one.name === bar.series));
    const values = [...visible().flatMap((one) => one.y), ...bars.flatMap((bar) => [bar.low, bar.high])];
    yRange.splice(0, 2, ...extent(values, figure.y.logarithmic, 0.07));
  };
  let stressed = null;

  const draw = (ctx, area) => {
    // The first line lies on top of the others, and marks on top of every line.
    const isMark = (one) => one.style === "POINTS" || one.style === "CHOSEN";
    for (const one of visible().reverse().sort((a, b) => isMark(a) - isMark(b))) {
      ctx.globalAlpha = stressed && stressed !== one ? 0.15 : 1;
      for (const bar of whiskers.filter((bar) => bar.series === one.name)) {
        const ends = [Math.max(bar.low, yRange[0]), bar.high];
        polyline(ctx, ends.map((end) => [area.x(bar.x), area.y(end)]), one.colour, 1);
      }
      drawSeries(ctx, one, placed(one, area.x, area.y));
    }
    ctx.globalAlpha = 1;
    if (labelled) drawLabels(ctx, visible(), area, (one) => placed(one, area.x, area.y));
  };
  const describe = (plot, left, top) => {
    let [nearest, text] = [24, ""];
    for (const one of visible()) {
      placed(one, (x) => plot.valToPos(x, "x"), (y) => plot.valToPos(y, "y")).forEach((point, i) => {
        const distance = point ? Math.hypot(point[0] - left, point[1] - top) : Infinity;
        if (distance >= nearest) return;
        nearest = distance;
        const x = categories[one.x[i]] ?? shown(one.x[i], 4);
        text = `${one.name}\n${figure.x.label}: ${x}\n${figure.y.label}: ${shown(one.y[i], 4)}`;
      });
    }
    return text;
  };

  fitY();
  const title = figure.title || host.closest(".block").querySelector("h3")?.textContent || "figure";
  const surface = element("div", { role: "img", ariaLabel: `${title}: ${figure.y.label} against ${figure.x.label}` });
  host.append(element("figcaption", {}, figure.title), surface);
  const plot = frame(surface, {
    height: labelled ? 300 : categories.length ? 250 : 230,
    xAxis: figure.x,
    yAxis: figure.y,
    xRange: categories.length
      ? [-0.5, categories.length - 0.5]
      : extent(series.flatMap((one) => one.x), figure.x.logarithmic, labelled ? 0.12 : 0.02),
    yRange,
    zoomable: !categories.length,
    draw,
    describe,
  });

  const key = (one) => {
    const ratio = uPlot.pxRatio;
    const sample = element("canvas", { width: 24 * ratio, height: 20 * ratio, style: "width:24px" });
    const ctx = sample.getContext("2d");
    ctx.scale(ratio, ratio);
    drawKey(ctx, one, 0, 10);
    const stress = (which) => {
      stressed = which?.visible ? which : null;
      plot.redraw(false, true);
    };
    const toggle = () => {
      entry.ariaPressed = one.visible = !one.visible;
      stressed = null;
      fitY();
      plot.setData(plot.data);
    };
    const entry = button(one.name, toggle, { ariaPressed: true, onmouseenter: () => stress(one), onmouseleave: () => stress(null) });
    entry.prepend(sample);
    return entry;
  };
  host.append(
    element("div", { className: "legend" }, ...series.filter((one) => one.name !== figure.y.label).map(key)),
    button("Save PNG", () => saveFigure(plot, title, visible()), { className: "save" }),
  );
}
