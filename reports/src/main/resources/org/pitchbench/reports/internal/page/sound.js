// A recording's sound: its waveform, its spectrogram, and playing it.
const SPECTROGRAM = { lowHz: 20, highHz: 4000, rows: 384, mostColumns: 1200, periods: 6, fftSize: 2048, rangeDb: 45 };
let speaker = null;
let playing = null;

/** The inverse of the µ-law that the page's sound is packed with. */
function decodeSound(base64) {
  return Float32Array.from(new Int8Array(bytesOf(base64).buffer), (code) => (Math.sign(code) * (256 ** (Math.abs(code) / 127) - 1)) / 255);
}

/** Each pixel's lowest and highest sample, or the samples themselves once they are far enough apart. */
function drawWaveform(ctx, area, { startSeconds, rateHz, samples }) {
  const sampleAt = (seconds) => (seconds - startSeconds) * rateHz;
  const first = Math.max(0, Math.floor(sampleAt(area.min)));
  const end = Math.min(samples.length, Math.ceil(sampleAt(area.max)) + 1);
  const step = Math.max(1, Math.floor((end - first) / area.width));
  const points = [];
  for (let i = first; i < end; i += step) {
    const stretch = samples.subarray(i, i + step);
    const x = area.x(startSeconds + i / rateHz);
    points.push([x, area.y(Math.min(...stretch))], [x, area.y(Math.max(...stretch))]);
  }
  polyline(ctx, points, MUTED, 1);
}

/** Gives a radix-2 transform of one size, which works in place. */
function makeFft(size) {
  const cos = Float32Array.from({ length: size / 2 }, (_, k) => Math.cos((2 * Math.PI * k) / size));
  const sin = Float32Array.from({ length: size / 2 }, (_, k) => -Math.sin((2 * Math.PI * k) / size));
  const reversed = new Uint16Array(size);
  for (let i = 1; i < size; i++) reversed[i] = (reversed[i >> 1] >> 1) | (i & 1 ? size >> 1 : 0);
  return (samples, re, im) => {
    re.fill(0);
    im.fill(0);
    samples.forEach((sample, i) => (re[reversed[i]] = sample));
    for (let half = 1; half < size; half *= 2) {
      for (let a = 0; a < size; a += (a + 1) % half ? 1 : half + 1) {
        const b = a + half;
        const k = ((a % half) * size) / (2 * half);
        const turnedRe = re[b] * cos[k] - im[b] * sin[k];
        const turnedIm = re[b] * sin[k] + im[b] * cos[k];
        re[b] = re[a] - turnedRe;
        im[b] = im[a] - turnedIm;
        re[a] += turnedRe;
        im[a] += turnedIm;
      }
    }
  };
}

/** A grey picture on a logarithmic axis of frequency. Its window is long enough to part the harmonics of `typicalHz`. */
function makeSpectrogram({ rateHz, samples }, typicalHz) {
  const { lowHz, highHz, rows, mostColumns, periods, fftSize, rangeDb } = SPECTROGRAM;
  const length = clamp(Math.round((periods * rateHz) / typicalHz), 256, fftSize / 2);
  const taper = Float32Array.from({ length }, (_, i) => Math.sin((Math.PI * (i + 0.5)) / length) ** 2);
  const columns = clamp(Math.round((200 * samples.length) / rateHz), 1, mostColumns);
  const binOfRow = Array.from({ length: rows }, (_, row) => (highHz * (lowHz / highHz) ** ((row + 0.5) / rows) * fftSize) / rateHz);
  const [fft, re, im] = [makeFft(fftSize), new Float32Array(fftSize), new Float32Array(fftSize)];
  const power = (bin) => re[bin] ** 2 + im[bin] ** 2;
  const decibels = new Float32Array(rows * columns);
  for (let column = 0; column < columns; column++) {
    const first = Math.round(((column + 0.5) * samples.length) / columns - length / 2);
    fft(taper.map((weight, i) => weight * (samples[first + i] ?? 0)), re, im);
    binOfRow.forEach((bin, row) => {
      const below = Math.floor(bin);
      decibels[row * columns + column] = 10 * Math.log10(1e-9 + power(below) * (1 + below - bin) + power(below + 1) * (bin - below));
    });
  }
  const loudest = decibels.reduce((most, value) => Math.max(most, value), -40);
  const image = new ImageData(columns, rows);
  decibels.forEach((value, i) => (image.data[4 * i + 3] = 130 * Math.max(0, 1 + (value - loudest) / rangeDb) ** 1.5));
  const canvas = element("canvas", { width: columns, height: rows });
  canvas.getContext("2d").putImageData(image, 0, 0);
  return canvas;
}

function drawSpectrogram(ctx, area, { startSeconds, rateHz, samples }, picture) {
  const [left, right] = [startSeconds, startSeconds + samples.length / rateHz].map(area.x);
  const [top, bottom] = [SPECTROGRAM.highHz, SPECTROGRAM.lowHz].map(area.y);
  ctx.drawImage(picture, left, top, right - left, bottom - top);
}

/** Plays what is in view, with a playhead in each plot, until it ends or `playing.stop()` is called. */
function play({ startSeconds, rateHz, samples }, { min, max }, plots, control) {
  speaker ??= new AudioContext();
  const buffer = speaker.createBuffer(1, samples.length, rateHz);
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
  source.start(0, Math.max(0, min - startSeconds), max - min);
  control.textContent = "Stop";
  playing = { control, stop };
  follow();
}

/** Stops the sound of a recording that is being closed or taken away. */
function stopPlayingIn(host) {
  if (playing && host.contains(playing.control)) playing.stop();
}
