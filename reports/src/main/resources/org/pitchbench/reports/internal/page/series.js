// Lines, markers and labels on a canvas.
const SHAPES = [[16, 0, 1], [4, 0.5, 1.25], [3, 0, 1.35], [4, 0, 1.3], [3, 0.5, 1.35]]; // corners, turn, size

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

/** A series' entry in a legend. */
function keyCanvas(series) {
  const ratio = uPlot.pxRatio;
  const canvas = element("canvas", { width: 24 * ratio, height: 20 * ratio, style: "width:24px" });
  const ctx = canvas.getContext("2d");
  ctx.scale(ratio, ratio);
  drawKey(ctx, series, 0, 10);
  return canvas;
}

/** An error bar, with a cap at each end. */
function drawBar(ctx, x, ends, colour) {
  polyline(ctx, [...ends.map((y) => [x, y]), ...ends.flatMap((y) => [null, [x - 3, y], [x + 3, y]])], colour, 1);
}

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
