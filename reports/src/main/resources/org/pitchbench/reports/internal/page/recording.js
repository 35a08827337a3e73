// One recording: its waveform, and a lane for each variant, on one time axis.
const ERRORS = {
  NEAR: ["50 cents or more off", "#f0d442"],
  OCTAVE: ["octave error", "#aa3377"],
  GROSS: ["other gross error", "#ee7733"],
  MISSED: ["voicing missed", "#66ccee"],
  FALSE_ALARM: ["false voicing", "#2b2b2b"],
};
const REFERENCE_COLOUR = "#b9c0c8";
const SHORTEST_VIEW_SECONDS = 0.01;
let speaker = null;
let playing = null;

function decodeSound({ pcm16 }) {
  const bytes = new DataView(Uint8Array.from(atob(pcm16), (letter) => letter.charCodeAt(0)).buffer);
  return Float32Array.from({ length: bytes.byteLength >> 1 }, (_, i) => bytes.getInt16(2 * i, true) / 32768);
}

/** Each pixel's lowest and highest sample, or the samples themselves once they are far enough apart. */
function drawWaveform(ctx, area, sound, samples) {
  const sampleAt = (seconds) => (seconds - sound.startSeconds) * sound.rateHz;
  const first = Math.max(0, Math.floor(sampleAt(area.min)));
  const end = Math.min(samples.length, Math.ceil(sampleAt(area.max)) + 1);
  const step = Math.max(1, Math.floor((end - first) / area.width));
  const points = [];
  for (let i = first; i < end; i += step) {
    const stretch = samples.subarray(i, i + step);
    const x = area.x(sound.startSeconds + i / sound.rateHz);
    points.push([x, area.y(Math.min(...stretch))], [x, area.y(Math.max(...stretch))]);
  }
  polyline(ctx, points, MUTED, 1);
}

function drawLane(ctx, area, { timesSeconds: times, referenceHz }, contour, colour) {
  const edge = (i) => area.x(((times[i - 1] ?? times[i]) + (times[i] ?? times[i - 1])) / 2);
  for (let from = 0, to = 1; from < times.length; from = to++) {
    while (contour.errors[to] === contour.errors[from]) to++;
    const kind = ERRORS[DATA.errors[contour.errors[from]]];
    if (!kind) continue;
    const width = Math.max(1, edge(to) - edge(from));
    Object.assign(ctx, { fillStyle: kind[1], globalAlpha: 0.14 }).fillRect(edge(from), 0, width, area.height);
    Object.assign(ctx, { globalAlpha: 1 }).fillRect(edge(from), area.height - 7, width, 7);
  }
  // A leap is left open, so that no line passes through pitches that were never estimated.
  const line = (hz) =>
    hz.flatMap((f0, i) => {
      const point = f0 > 0 ? [area.x(times[i]), area.y(f0)] : null;
      return point && Math.abs(Math.log2(f0 / hz[i - 1])) > 0.25 ? [null, point] : [point];
    });
  polyline(ctx, line(referenceHz), REFERENCE_COLOUR, 6);
  polyline(ctx, line(contour.f0Hz), colour, 2);
}

function describeFrame({ timesSeconds: times, referenceHz }, contour, seconds) {
  if (!times.length) return "";
  const i = times.reduce((best, time, at) => (Math.abs(time - seconds) < Math.abs(times[best] - seconds) ? at : best), 0);
  const hz = (f0) => (f0 > 0 ? `${f0.toFixed(1)} Hz` : "unvoiced");
  const kind = ERRORS[DATA.errors[contour.errors[i]]]?.[0] ?? "";
  return `${times[i].toFixed(3)} s\nreference: ${hz(referenceHz[i])}\n${contour.variant}: ${hz(contour.f0Hz[i])}\n${kind}`.trim();
}

function countErrors(contour) {
  const counts = Object.entries(ERRORS)
    .map(([kind, [words]]) => [words, contour.errors.filter((error) => DATA.errors[error] === kind).length])
    .filter(([, count]) => count);
  return counts.length ? counts.map(([words, count]) => `${words}: ${count}`).join(", ") : "no errors";
}

/** Plays what is in view, with a playhead in each plot. */
function play(sound, samples, plots, control) {
  const { min, max } = plots[0].scales.x;
  speaker ??= new AudioContext();
  const buffer = speaker.createBuffer(1, samples.length, sound.rateHz);
  buffer.copyToChannel(samples.map((sample) => sample / 2), 0);
  const source = new AudioBufferSourceNode(speaker, { buffer });
  const heads = plots.map((plot) => plot.over.appendChild(element("div", { className: "playhead" })));
  const began = speaker.currentTime;
  const stop = () => {
    source.onended = null;
    source.stop();
    heads.forEach((head) => head.remove());
    control.textContent = "Play";
    playing = null;
  };
  const follow = () => {
    if (playing?.stop !== stop) return;
    const left = plots[0].valToPos(min + speaker.currentTime - began, "x");
    const hidden = left < 0 || left > plots[0].over.clientWidth;
    heads.forEach((head) => (Object.assign(head, { hidden }).style.left = `${left}px`));
    requestAnimationFrame(follow);
  };
  source.onended = stop;
  source.connect(speaker.destination);
  source.start(0, Math.max(0, min - sound.startSeconds), max - min);
  control.textContent = "Stop";
  playing = { control, stop };
  follow();
}

function drawRecording(host, recording) {
  const { sound, contours } = recording;
  const samples = decodeSound(sound);
  const whole = [sound.startSeconds, sound.startSeconds + Math.max(SHORTEST_VIEW_SECONDS, samples.length / sound.rateHz)];
  const [lowHz, highHz] = extent([recording.referenceHz, ...contours.map((contour) => contour.f0Hz)].flat(), true, 0.05);
  const plots = [];
  const status = element("p", { className: "view" });

  const showAll = ({ min, max }) => {
    status.textContent = `Showing ${min.toFixed(3)} to ${max.toFixed(3)} s of ${sound.recordingSeconds.toFixed(3)} s.`;
    for (const plot of plots) {
      if (plot.scales.x.min !== min || plot.scales.x.max !== max) plot.setScale("x", { min, max });
    }
  };
  const move = (zoom, shift) => () => {
    const { min, max } = plots[0].scales.x;
    const span = Math.min(whole[1] - whole[0], Math.max(SHORTEST_VIEW_SECONDS, (max - min) * zoom));
    const start = Math.max(whole[0], Math.min(whole[1] - span, (min + max - span) / 2 + shift * span));
    showAll({ min: start, max: start + span });
  };
  const control = button("Play", () => {
    const wasMine = playing?.control === control;
    playing?.stop();
    if (!wasMine) play(sound, samples, plots, control);
  }, { className: "play", disabled: !samples.length });
  const key = ([words, colour]) => element("span", {}, element("i", { style: `background:${colour}` }), words);
  host.append(
    element("div", { className: "buttons" }, control, button("Zoom in", move(0.5, 0)), button("Zoom out", move(2, 0)),
      button("Earlier", move(1, -0.5)), button("Later", move(1, 0.5)), button("Whole", move(Infinity, 0))),
    element("div", { className: "legend" }, ...[["reference", REFERENCE_COLOUR], ...Object.values(ERRORS)].map(key)),
    status,
  );

  const lane = (yAxis, yRange, timed, draw, describe) => {
    const xAxis = timed ? { label: "time (s)" } : { hidden: true, options: { size: 0, values: () => [], ticks: { show: false } } };
    const options = { height: 100, xAxis, yAxis: { ...yAxis, options: { size: 40 } }, xRange: whole, yRange };
    plots.push(frame(host.appendChild(element("div", {})), { ...options, draw, describe, onZoom: showAll }));
  };
  lane({ label: "level (of peak)" }, [-1.05, 1.05], true, (ctx, area) => drawWaveform(ctx, area, sound, samples));
  const rank = (contour) => Math.max(0, DATA.variants.indexOf(contour.variant));
  [...contours].sort((a, b) => rank(a) - rank(b)).forEach((contour, i) => {
    const colour = colourAt(rank(contour));
    const name = element("b", { className: "variant", style: `--c:${colour}` }, contour.variant);
    host.append(element("div", { className: "lane" }, name, countErrors(contour)));
    lane(
      { label: "F0 (Hz)", logarithmic: true },
      [lowHz / 1.15, highHz * 1.05],
      i === contours.length - 1,
      (ctx, area) => drawLane(ctx, area, recording, contour, colour),
      (plot, left) => describeFrame(recording, contour, plot.posToVal(left, "x")),
    );
  });
}
