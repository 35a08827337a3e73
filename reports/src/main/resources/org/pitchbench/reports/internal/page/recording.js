// One recording: its waveform, and a lane for each variant, on one time axis.
const ERROR_COLOURS = {
  MISSED: "#66ccee",
  FALSE_ALARM: "#2b2b2b",
  OCTAVE_UP: "#ee6677",
  OCTAVE_DOWN: "#aa3377",
  OCTAVE: "#aa3377",
  MULTIPLE: "#228833",
  NEAR: "#f0d442",
  GROSS: "#ee7733",
  UNSCORED: "#d5dae0",
};
const SHORTEST_VIEW_SECONDS = 0.05;
const NARROWEST_PITCH_RATIO = 1.06;

/** The page holds a pitch in quarters of a cent above 10 Hz, and 0 for unvoiced. */
const decodePitches = (base64) => Array.from(new Uint16Array(bytesOf(base64).buffer), (code) => code && 10 * 2 ** (code / 4800));
const decodeErrors = (letters) => Array.from(letters, (letter) => DATA.errors[letter.charCodeAt(0) - 97]);
const isWrong = (error) => error.name !== "NONE" && error.name !== "UNSCORED";

function unpack(packed, variants) {
  const { startSeconds, rateHz } = packed;
  const contours = variants.flatMap((variant) => packed.contours.filter((contour) => contour.variant === variant));
  return {
    sound: { startSeconds, rateHz, samples: decodeSound(packed.sound) },
    times: Array.from(new Float32Array(bytesOf(packed.times).buffer), (since) => startSeconds + since),
    referenceHz: decodePitches(packed.reference),
    contours: contours.map(({ variant, pitches, errors }) => ({ variant, f0Hz: decodePitches(pitches), errors: decodeErrors(errors) })),
  };
}

function drawLane(ctx, area, { times, referenceHz }, contour) {
  const edge = (i) => area.x(((times[i - 1] ?? times[i]) + (times[i] ?? times[i - 1])) / 2);
  for (let from = 0, to = 1; from < times.length; from = to++) {
    while (contour.errors[to] === contour.errors[from]) to++;
    const fillStyle = ERROR_COLOURS[contour.errors[from].name];
    if (!fillStyle) continue;
    const width = Math.max(1, edge(to) - edge(from));
    Object.assign(ctx, { fillStyle, globalAlpha: 0.14 }).fillRect(edge(from), 0, width, area.height);
    Object.assign(ctx, { globalAlpha: 1 }).fillRect(edge(from), area.height - 7, width, 7);
  }
  // A leap is left open, so that no line passes through pitches that were never estimated.
  const line = (hz) =>
    hz.flatMap((f0, i) => {
      const point = f0 > 0 ? [area.x(times[i]), area.y(f0)] : null;
      return point && Math.abs(Math.log2(f0 / hz[i - 1])) > 0.25 ? [null, point] : [point];
    });
  const reference = line(referenceHz.map((f0, i) => (contour.errors[i].name === "UNSCORED" ? 0 : f0)));
  polyline(ctx, reference, MUTED, 8);
  polyline(ctx, reference, "#fff", 6);
  polyline(ctx, line(contour.f0Hz), colourAt(Math.max(0, DATA.variants.indexOf(contour.variant))), 2);
}

function readFrame({ times, referenceHz }, contour, i) {
  if (!times.length) return null;
  const hz = (f0) => (f0 > 0 ? `${f0.toFixed(1)} Hz` : "unvoiced");
  const [error, f0] = [contour.errors[i], contour.f0Hz[i]];
  const scored = error.name !== "UNSCORED";
  const cents = scored && f0 > 0 && referenceHz[i] > 0 ? Math.round(1200 * Math.log2(f0 / referenceHz[i])) : null;
  const lines = [
    `${times[i].toFixed(3)} s`,
    `reference: ${scored ? hz(referenceHz[i]) : error.label}`,
    `${contour.variant}: ${hz(f0)}${cents === null ? "" : ` (${cents > 0 ? "+" : ""}${shown(cents)} cents)`}`,
    ...(isWrong(error) ? [`counted in: ${error.label}`] : []),
  ];
  return { x: times[i], text: lines.join("\n") };
}

function countErrors(contour) {
  const counts = DATA.errors
    .filter((kind) => kind.name !== "NONE")
    .map((kind) => [kind.label, contour.errors.filter((error) => error === kind).length])
    .filter(([, count]) => count)
    .map(([label, count]) => `${label}: ${count}`);
  return [...(contour.errors.some(isWrong) ? [] : ["no errors"]), ...counts].join(", ");
}

/** The frame that a key leads to. Page Down and Page Up go to the start of the next and the previous run of errors. */
function frameAfterKey(key, frame, { errors }) {
  const starts = [...errors.keys()].filter((i) => isWrong(errors[i]) && errors[i] !== errors[i - 1]);
  return {
    ArrowLeft: frame - 1,
    ArrowRight: frame + 1,
    Home: 0,
    End: errors.length - 1,
    PageDown: starts.find((i) => i > frame) ?? frame,
    PageUp: starts.findLast((i) => i < frame) ?? frame,
  }[key];
}

/** The range of the pitches in view. Every lane has the same, so that they can be compared. */
function pitchRange({ times, referenceHz, contours }, view) {
  const tracks = [referenceHz, ...contours.map((contour) => contour.f0Hz)];
  const where = (wanted) => tracks.flatMap((hz) => hz.filter((f0, i) => f0 > 0 && wanted(times[i])));
  const pitches = [where(view.holds), where(() => true), [80, 400]].find((found) => found.length);
  const ends = [largest(pitches, (hz) => -hz) / NARROWEST_PITCH_RATIO, largest(pitches, (hz) => hz) * NARROWEST_PITCH_RATIO];
  return extent(ends, true, 0.12);
}

function drawRecording(host, packed, variants) {
  const recording = unpack(packed, variants);
  const { sound, times, contours } = recording;
  const audible = sound.samples.length > 0;
  const shown = audible ? sound.samples.length / sound.rateHz : (times.at(-1) ?? 0) - sound.startSeconds;
  const seconds = Math.max(SHORTEST_VIEW_SECONDS, shown);
  const view = makeView([sound.startSeconds, sound.startSeconds + seconds], false, SHORTEST_VIEW_SECONDS / seconds);
  const plots = [];
  const status = element("p", { className: "view" });
  let range;
  const viewChanged = () => {
    range = pitchRange(recording, view);
    status.textContent = `Showing ${view.min.toFixed(3)} to ${view.max.toFixed(3)} s of ${packed.recordingSeconds.toFixed(3)} s.`;
  };
  viewChanged();
  view.onChange(viewChanged);

  const voiced = recording.referenceHz.filter(Boolean).sort((a, b) => a - b);
  const spectrogram = makeSpectrogram(sound, voiced[voiced.length >> 2] ?? 150);
  const behind = element("input", { type: "checkbox", checked: audible, onchange: () => plots.forEach((plot) => plot.refit()) });
  const control = button("Play", () => {
    const wasMine = playing?.control === control;
    playing?.stop();
    if (!wasMine) play(sound, view, plots, control);
  }, { className: "play" });
  const key = (words, style) => element("span", {}, element("i", { style }), words);
  const kinds = DATA.errors.filter((kind) => kind.name !== "NONE" && contours.some((contour) => contour.errors.includes(kind)));
  host.append(
    element("div", { className: "buttons" }, audible ? control : "",
      button("Zoom in", () => view.zoom(0.5)), button("Zoom out", () => view.zoom(2)),
      button("Earlier", () => view.shift(-0.5)), button("Later", () => view.shift(0.5)), button("Whole", view.reset),
      audible ? element("label", {}, behind, "Spectrogram") : ""),
    element("div", { className: "legend" }, key("reference", `width:22px;height:8px;border:1px solid ${MUTED};border-radius:4px`),
      ...kinds.map((kind) => key(kind.label, `background:${ERROR_COLOURS[kind.name]}`))),
    status,
  );

  const lane = (ariaLabel, timed, { yAxis, ...options }) => {
    const xAxis = timed ? { label: "time (s)" } : { hidden: true, options: { size: 0, values: () => [], ticks: { show: false } } };
    const surface = host.appendChild(element("div", { ariaLabel }));
    plots.push(frame(surface, { xAxis, yAxis: { ...yAxis, options: { size: 40 } }, view, ...options }));
  };
  const waveform = (ctx, area) => drawWaveform(ctx, area, sound);
  if (audible) lane(null, !contours.length, { height: 70, yAxis: { label: "level" }, yRange: () => [-1.05, 1.05], draw: waveform });
  let current = -1;
  contours.forEach((contour, i) => {
    host.append(element("div", { className: "lane" }, variantName(contour.variant), countErrors(contour)));
    lane(`${contour.variant} on ${packed.recording}`, i === contours.length - 1, {
      height: contours.length > 2 ? 110 : 160,
      yAxis: { label: "F0 (Hz)", logarithmic: true },
      yRange: () => range,
      draw: (ctx, area) => {
        if (behind.checked) drawSpectrogram(ctx, area, sound, spectrogram);
        drawLane(ctx, area, recording, contour);
      },
      readAt: (left, _, area) => {
        const time = area.valueAt(left);
        return readFrame(recording, contour, largest([...times.keys()], (at) => -Math.abs(times[at] - time)));
      },
      readByKey: (pressed) => {
        const from = view.holds(times[current]) ? current : times.findIndex(view.holds) - 1;
        const next = frameAfterKey(pressed, from, contour);
        return next === undefined ? null : readFrame(recording, contour, (current = clamp(next, 0, times.length - 1)));
      },
    });
  });
  host.plots = plots;
}

/** Draws a recording when it is first opened, and silences it when it is closed. */
function drawWhenOpened(host, packed, variants) {
  host.addEventListener("toggle", () => drawRecording(host, packed, variants), { once: true });
  host.addEventListener("toggle", () => host.open || stopPlayingIn(host));
}
