package org.pitchbench.engine.spectrum;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.Test;
import org.pitchbench.InputException;
import org.pitchbench.SettingsException;
import org.pitchbench.engine.Audio;

class FourierTTest {
    private static final int RATE = 44_100;
    private static final FourierT AUDIBLE = FourierT.onBarkScale(20, 20_000, 25);

    private static float[] signal(double seconds, DoubleUnaryOperator value) {
        float[] samples = new float[(int) (seconds * RATE)];
        for (int i = 0; i < samples.length; i++) {
            samples[i] = (float) value.applyAsDouble(i / (double) RATE);
        }
        return samples;
    }

    private static double sine(double hz, double seconds) {
        return Math.sin(2 * Math.PI * hz * seconds);
    }

    private static List<Spectrum> spectra(FourierT transform, float[] samples) {
        List<Spectrum> spectra = new ArrayList<>();
        transform.analyse(Audio.of(samples, RATE), spectra::add);
        return spectra;
    }

    private static Spectrum last(List<Spectrum> spectra) {
        return spectra.get(spectra.size() - 1);
    }

    private static List<SpectralPitch> strongest(Spectrum spectrum, int count) {
        return spectrum.pitches().stream()
                .sorted(Comparator.comparingDouble(SpectralPitch::levelDb).reversed())
                .limit(count)
                .toList();
    }

    /** T·Σ x[m]·exp(-a·(n - m)·T)·exp(-j·2πf·m·T), of a signal that repeats, scaled so that a unit sine reads 0 dB. */
    private static double definingSumDb(float[] period, long n, double hz, double bandwidthHz) {
        double a = Math.PI * bandwidthHz;
        double real = 0;
        double imaginary = 0;
        for (long m = n; m >= 0 && a * (n - m) / RATE < 20; m--) {
            double weighted = period[(int) (m % period.length)] * Math.exp(-a * (n - m) / RATE) / RATE;
            real += weighted * Math.cos(2 * Math.PI * hz * m / RATE);
            imaginary -= weighted * Math.sin(2 * Math.PI * hz * m / RATE);
        }
        double ofUnitSine = 0.5 / RATE / (1 - Math.exp(-a / RATE));
        return 20 * Math.log10(Math.hypot(real, imaginary) / ofUnitSine);
    }

    @Test
    void theRecursionMatchesTheDefiningSumAlsoAfterTenMinutes() {
        double[] peaksHz = {20, 55, 440, 3_000, 15_000};
        Random random = new Random(1);
        float[] second = signal(
                1,
                t -> 0.5 * sine(20, t)
                        + 0.01 * sine(55, t)
                        + 0.2 * sine(440, t)
                        + 0.002 * sine(3_000, t)
                        + 0.1 * sine(15_000, t)
                        + 0.001 * random.nextGaussian());
        for (Bandwidth bandwidth : List.of(Bandwidth.ofCriticalBand(0.05), Bandwidth.ofHz(0.3))) {
            List<Spectrum> spectra = new ArrayList<>();
            SpectrumStream stream =
                    FourierT.at(peaksHz).withBandwidth(bandwidth).withStepMs(1_000).stream(RATE, spectra::add);
            for (int i = 0; i <= 600; i++) {
                stream.push(second, 0, RATE);
            }
            for (int seconds : new int[] {1, 600}) {
                for (int channel = 0; channel < peaksHz.length; channel++) {
                    double hz = peaksHz[channel];
                    assertThat(spectra.get(seconds).levelDb(channel))
                            .as("%s Hz at %d s, %s", hz, seconds, bandwidth)
                            .isCloseTo(
                                    definingSumDb(second, (long) seconds * RATE, hz, bandwidth.hzAt(hz)), within(0.05));
                }
            }
        }
    }

    @Test
    void theAudibleRangeHas600To1200Channels() {
        assertThat(AUDIBLE.frequenciesHz()).hasSizeBetween(600, 620).startsWith(20);
        assertThat(FourierT.onBarkScale(20, 20_000, 50).frequenciesHz()).hasSizeBetween(1_200, 1_230);
        // 1,000 Hz is 8.51 Bark, and 20 Hz is 0.198.
        assertThat(AUDIBLE.frequenciesHz()[208]).isCloseTo(1_001, within(1.0));
        assertThat(Bandwidth.ofCriticalBand(0.1).hzAt(1_000)).isCloseTo(16.22, within(0.01));
    }

    @Property(tries = 15, seed = "1")
    void aToneBetweenChannelsGivesItsFrequencyAndLevel(@ForAll @DoubleRange(min = 200, max = 15_000) double hz) {
        SpectralPitch pitch = strongest(last(spectra(AUDIBLE, signal(0.3, t -> 0.1 * sine(hz, t)))), 1)
                .get(0);
        assertThat(pitch.frequencyHz()).isCloseTo(hz, within(hz * 0.001));
        assertThat(pitch.levelDb()).isCloseTo(-20, within(0.2));
    }

    @Test
    void aGlideKeepsItsLineAndANewToneStartsAnother() {
        float[] samples = signal(1, t -> sine(500 + 100 * t, t) + (t > 0.5 ? 0.5 * sine(2_000, t) : 0));
        List<Spectrum> spectra = spectra(AUDIBLE.withSmoothingMs(20), samples);
        long glide = strongest(spectra.get(10), 1).get(0).line();
        assertThat(spectra.subList(10, 100))
                .allMatch(spectrum -> strongest(spectrum, 1).get(0).line() == glide);
        SpectralPitch late = strongest(last(spectra), 2).get(1);
        assertThat(late.frequencyHz()).isCloseTo(2_000, within(2.0));
        assertThat(spectra.get(45).pitches()).noneMatch(pitch -> pitch.line() == late.line());
    }

    @Test
    void aStepOfOneMillisecondFollowsABeatOf300HzWithoutDrift() {
        FourierT wide = FourierT.at(3_150).withBandwidth(Bandwidth.ofHz(600)).withStepMs(1);
        List<Spectrum> spectra = spectra(wide, signal(1, t -> sine(3_000, t) + sine(3_300, t)));
        assertThat(spectra).hasSize(1_000);
        assertThat(IntStream.range(500, 600)
                        .filter(k ->
                                spectra.get(k).levelDb(0) > spectra.get(k - 1).levelDb(0)
                                        && spectra.get(k).levelDb(0)
                                                > spectra.get(k + 1).levelDb(0)))
                .hasSize(30);
    }

    @Property(tries = 10, seed = "2")
    void theSizeOfBlocksChangesNothing(@ForAll @IntRange(min = 1, max = 700) int block, @ForAll boolean smooth) {
        FourierT transform = FourierT.onBarkScale(100, 2_000, 3).withStepMs(1.3).withSmoothingMs(smooth ? 5 : 0);
        float[] samples = signal(0.05, t -> sine(440, t));
        List<Spectrum> pushed = new ArrayList<>();
        SpectrumStream stream = transform.stream(RATE, pushed::add);
        for (int at = 0; at < samples.length; at += block) {
            stream.push(samples, at, Math.min(block, samples.length - at));
        }
        assertThat(pushed).usingRecursiveComparison().isEqualTo(spectra(transform, samples));
    }

    @Test
    void silenceHasNoPitchesEvenLongAfterATone() {
        Spectrum silent = last(spectra(AUDIBLE.withStepMs(500), signal(2.1, t -> t < 0.1 ? sine(440, t) : 0)));
        assertThat(silent.pitches()).isEmpty();
        assertThat(silent.levelDb(100)).isEqualTo(-300);
        assertThat(spectra(AUDIBLE, new float[0])).isEmpty();
    }

    @Test
    void whatCannotWorkIsRefusedByName() {
        refused(() -> Bandwidth.ofHz(0), "bandwidth cannot be 0 Hz");
        refused(() -> Bandwidth.ofCriticalBand(-1), "bandwidth cannot be -1");
        refused(() -> Bandwidth.ofFrequency(Double.NaN), "bandwidth cannot be NaN");
        refused(() -> AUDIBLE.stream(16_000, spectrum -> {}), "above the Nyquist frequency");
        refused(() -> AUDIBLE.withBandwidth(Bandwidth.ofHz(0.01)).stream(RATE, spectrum -> {}), "0.29 to");
        refused(() -> AUDIBLE.withStepMs(0.01).stream(RATE, spectrum -> {}), "under one sample");
        refused(() -> AUDIBLE.withSmoothingMs(-1), "smoothing cannot be -1");
        refused(() -> FourierT.at(200, 100), "rising");
        refused(() -> FourierT.onBarkScale(0, 100, 25), "from 0 to 100 Hz");
        assertThatThrownBy(() -> AUDIBLE.stream(RATE, spectrum -> {}).push(new float[] {Float.NaN}, 0, 1))
                .isInstanceOf(InputException.class);
    }

    private static void refused(ThrowingCallable call, String words) {
        assertThatThrownBy(call).isInstanceOf(SettingsException.class).hasMessageContaining(words);
    }
}
