// The ranges and ticks of axes.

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
    options.splits = (plot, _, low, high) => [...categories.keys()].filter((i) => i >= low && i <= high);
    options.values = (_, ticks) => ticks.map((i) => categories[i]);
    options.rotate = (plot) => (crowded(plot) ? 50 : 0);
    options.size = (plot) => (crowded(plot) ? 20 + 0.77 * longest : 24);
  }
  return options;
}

/** The part of a horizontal axis that is in view. It stays inside the whole, and never gets narrower than `leastShare` of it. */
function makeView(whole, logarithmic, leastShare) {
  const [toPlace, toValue] = logarithmic ? [Math.log, Math.exp] : [Number, Number];
  const [first, last] = whole.map(toPlace);
  const listeners = [];
  const show = (middle, wanted) => {
    const span = clamp(wanted, Math.min(1, leastShare) * (last - first), last - first);
    const start = clamp(middle - span / 2, first, last - span);
    view.zoomed = span < last - first;
    [view.min, view.max] = view.zoomed ? [toValue(start), toValue(start + span)] : whole;
    listeners.forEach((listener) => listener());
  };
  const span = () => toPlace(view.max) - toPlace(view.min);
  const middle = () => toPlace(view.min) + span() / 2;
  const view = {
    min: whole[0],
    max: whole[1],
    zoomed: false,
    holds: (value) => value >= view.min && value <= view.max,
    onChange: (listener) => listeners.push(listener),
    select: (from, to) => show((toPlace(from) + toPlace(to)) / 2, Math.abs(toPlace(to) - toPlace(from))),
    zoom: (factor, around) => show(around === undefined ? middle() : toPlace(around), span() * factor),
    shift: (share) => show(middle() + share * span(), span()),
    reveal: (value) => view.holds(value) || view.zoom(1, value),
    reset: () => view.zoom(Infinity),
  };
  return view;
}
