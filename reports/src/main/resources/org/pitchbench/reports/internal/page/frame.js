// A pair of axes that can be read and zoomed by mouse, finger and keyboard. uPlot draws the axes. Series are drawn by
// the caller, since they share no x values.
const UNSEEN_WIDTH = 300;
const LEAST_DRAG_PIXELS = 6;

/**
 * A uPlot that follows its host's width and its `view`, and fits its vertical axis to `yRange()`.
 * `draw` works in CSS pixels. `readAt` and `readByKey` give a reading, {x, y, text}, for a place and for a key.
 */
function frame(host, { height, xAxis, yAxis, view, yRange, draw, readAt, readByKey }) {
  const outerHeight = height + (xAxis.hidden ? 14 : 50);
  const areaOf = (plot) => ({
    x: (value) => plot.valToPos(value, "x"),
    y: (value) => plot.valToPos(value, "y"),
    valueAt: (left) => plot.posToVal(left, "x"),
    width: plot.bbox.width / uPlot.pxRatio,
    height: plot.bbox.height / uPlot.pxRatio,
    min: view.min,
    max: view.max,
  });
  const paint = (plot) => {
    const { ctx, bbox } = plot;
    ctx.save();
    ctx.beginPath();
    ctx.rect(bbox.left, bbox.top, bbox.width, bbox.height);
    ctx.clip();
    ctx.setTransform(uPlot.pxRatio, 0, 0, uPlot.pxRatio, bbox.left, bbox.top);
    draw(ctx, areaOf(plot));
    ctx.restore();
  };
  const scale = (axis, range) => ({ time: false, distr: axis.logarithmic ? 3 : 1, range });
  const plot = new uPlot(
    {
      width: host.clientWidth || UNSEEN_WIDTH,
      height: outerHeight,
      padding: [8, 18, xAxis.hidden ? 6 : 0, 0],
      legend: { show: false },
      cursor: { show: false },
      scales: { x: scale(xAxis, () => [view.min, view.max]), y: scale(yAxis, yRange) },
      axes: [{ ...axisOptions(xAxis, false), ...xAxis.options }, { ...axisOptions(yAxis, true, height), ...yAxis.options }],
      series: [{}, { paths: () => null, points: { show: false } }],
      hooks: { draw: [paint] },
    },
    [[view.min, view.max], yRange()],
    host,
  );
  const show = makeReadout(plot, () => areaOf(plot));
  plot.refit = () => {
    const [min, max] = yRange();
    show(null);
    plot.batch(() => {
      plot.setScale("x", { min: view.min, max: view.max });
      plot.setScale("y", { min, max });
    });
    plot.redraw(false, true);
  };
  view.onChange(plot.refit);
  followPointer(plot, view, (left, top) => show(left < 0 ? null : readAt?.(left, top, areaOf(plot))));
  if (readByKey) followKeys(host, view, readByKey, show);
  const resizing = new ResizeObserver(() => {
    const width = host.clientWidth;
    if (!host.isConnected) resizing.disconnect();
    else if (width && width !== plot.width) plot.setSize({ width, height: outerHeight });
  });
  resizing.observe(host);
  return plot;
}

/** Gives a function that marks a reading on the plot and shows its text, or takes both away. */
function makeReadout(plot, areaNow) {
  const rule = element("div", { className: "rule", hidden: true });
  const tip = element("div", { className: "tip", hidden: true });
  plot.over.append(rule, tip);
  return (reading) => {
    rule.hidden = tip.hidden = !reading;
    if (!reading) return;
    const area = areaNow();
    const left = clamp(area.x(reading.x), 0, area.width);
    const top = reading.y ? clamp(area.y(reading.y), 0, area.height - 60) : 0;
    rule.style.left = `${left}px`;
    tip.textContent = reading.text;
    tip.style.cssText = `top:${top + 8}px;left:${left}px;translate:${left > area.width / 2 ? "calc(-100% - 8px)" : "8px"}`;
  };
}

/** Pointing or tapping reads a value, dragging sideways zooms, and a double click goes back. */
function followPointer(plot, view, read) {
  const { over } = plot;
  const band = over.appendChild(element("div", { className: "band", hidden: true }));
  let start = null;
  const placeOf = (event) => {
    const box = over.getBoundingClientRect();
    return [clamp(event.clientX - box.left, 0, box.width), event.clientY - box.top];
  };
  const endDrag = () => ([start, band.hidden] = [null, true]);
  over.onpointerdown = (event) => {
    if (event.button) return;
    [start] = placeOf(event);
    over.setPointerCapture(event.pointerId);
    read(...placeOf(event));
  };
  over.onpointermove = (event) => {
    const [left, top] = placeOf(event);
    band.hidden = start === null || Math.abs(left - start) < LEAST_DRAG_PIXELS;
    if (band.hidden) read(left, top);
    else band.style.cssText = `left:${Math.min(start, left)}px;width:${Math.abs(left - start)}px`;
  };
  over.onpointerup = (event) => {
    if (!band.hidden) view.select(plot.posToVal(start, "x"), plot.posToVal(placeOf(event)[0], "x"));
    endDrag();
  };
  over.onpointercancel = endDrag;
  // A finger leaves as soon as it is lifted, and its reading has to stay.
  over.onpointerleave = (event) => event.pointerType === "mouse" && read(-1, -1);
  over.ondblclick = view.reset;
}

/** Keys move a reading, and +, - and 0 zoom around it. */
function followKeys(host, view, readByKey, show) {
  let last = null;
  Object.assign(host, { tabIndex: 0, role: "application", ariaRoleDescription: "figure" });
  host.classList.add("surface");
  host.setAttribute("aria-describedby", "keys");
  host.onblur = () => show(null);
  host.onkeydown = (event) => {
    if (event.ctrlKey || event.metaKey || event.altKey) return;
    const factor = { "+": 0.5, "=": 0.5, "-": 2, 0: Infinity }[event.key];
    const reading = factor ? last : readByKey(event.key);
    if (!factor && !reading) return;
    event.preventDefault();
    if (factor) view.zoom(factor, last?.x);
    else {
      view.reveal(reading.x);
      announce(reading.text);
    }
    last = reading;
    queueMicrotask(() => show(reading)); // after uPlot has moved its axes
  };
}
