package org.pitchbench.reference.internal.synthetic;

/**
 * How the vocal folds move.
 *
 * @param openQuotient the share of a cycle for which they are open: 0.35 is pressed, 0.85 breathy
 * @param tiltHz where the source starts to fall by 6 dB an octave more, at a level of 1; it is lower when softer
 * @param jitter the standard deviation of a period, as a share of it
 * @param shimmer the standard deviation of a pulse's height, as a share of it
 * @param breath the RMS of the noise at the open glottis, against a pulse's height
 */
public record VoiceQuality(double openQuotient, double tiltHz, double jitter, double shimmer, double breath) {
    /**
     * The harmonics of the flow's derivative: the parabola 2u - 3u² over the open phase (Rosenberg's pulse), which
     * snaps shut at phase 0, through a one-pole low-pass for the tilt.
     */
    Timbre pulse(Contour level) {
        return (seconds, f0Hz, count, cosines, sines) -> {
            double cornerHz = tiltHz * (0.15 + 0.85 * Math.min(1, level.at(seconds)));
            double stepCos = Turns.cos(openQuotient);
            double stepSin = Turns.sin(openQuotient);
            double cos = stepCos;
            double sin = stepSin;
            for (int harmonic = 1; harmonic <= count; harmonic++) {
                double v = 1 / (2 * Math.PI * harmonic * openQuotient);
                double real = v * v * (-4 - 2 * cos + 6 * v * sin);
                double imaginary = -v + v * v * (6 * v - 2 * sin - 6 * v * cos);
                double tilt = harmonic * f0Hz / cornerHz;
                double scale = 2 * openQuotient / (1 + tilt * tilt);
                cosines[harmonic] = scale * (real + imaginary * tilt);
                sines[harmonic] = scale * (real * tilt - imaginary);
                double turned = cos * stepCos - sin * stepSin;
                sin = cos * stepSin + sin * stepCos;
                cos = turned;
            }
        };
    }
}
