package org.pitchbench.reference.internal.synthetic;

import java.util.Arrays;
import org.pitchbench.reference.shared.RandomSource;

/** The shape of a vocal tract, as five formants. Immutable. */
public final class Tract {
    static final int FORMANTS = 5;

    private final double[] hz;
    private final double[] bandwidthsHz;

    private Tract(double[] hz, double[] bandwidthsHz) {
        this.hz = hz;
        this.bandwidthsHz = bandwidthsHz;
    }

    /** A man's tract with these first three formants. */
    public static Tract of(double firstHz, double secondHz, double thirdHz) {
        return new Tract(new double[] {firstHz, secondHz, thirdHz, 3500, 4500}, new double[] {80, 100, 140, 200, 260});
    }

    /** A man's a, e, i, o or u. */
    public static Tract vowel(String letter) {
        return switch (letter) {
            case "a" -> of(720, 1150, 2500);
            case "e" -> of(460, 1850, 2550);
            case "i" -> of(290, 2200, 2950);
            case "o" -> of(470, 830, 2500);
            case "u" -> of(320, 760, 2350);
            default -> throw new IllegalArgumentException("no vowel " + letter);
        };
    }

    /** A man's vowel from anywhere in the vowel space, which narrows as the jaw opens. */
    static Tract anyVowel(RandomSource random) {
        double firstHz = random.between(260, 800);
        double secondHz = random.between(450 + 0.85 * firstHz, 2_750 - 1.5 * firstHz);
        return of(firstHz, secondHz, random.between(Math.max(2_250, secondHz + 350), 3_000));
    }

    /** Every formant moved by a factor: about 1.17 for a woman and 1.3 for a child. */
    public Tract scaled(double factor) {
        return new Tract(Arrays.stream(hz).map(value -> value * factor).toArray(), bandwidthsHz).damped(factor, factor);
    }

    /** Wider formants: the first by one factor, the rest by another. */
    public Tract damped(double firstFactor, double upperFactor) {
        double[] widened = new double[FORMANTS];
        Arrays.setAll(widened, i -> bandwidthsHz[i] * (i == 0 ? firstFactor : upperFactor));
        return new Tract(hz, widened);
    }

    /** The jaw opened until the first formant is no lower than F0, as singers do on high notes. */
    public Tract openedFor(double f0Hz) {
        double[] raised = hz.clone();
        raised[0] = Math.max(hz[0], 1.1 * f0Hz);
        raised[1] = Math.max(hz[1], 1.4 * raised[0]);
        return new Tract(raised, bandwidthsHz).damped(raised[0] / hz[0], raised[0] / hz[0]);
    }

    /** The shape a part of the way, 0 to 1, to another. */
    public Tract toward(Tract other, double part) {
        double[] between = new double[FORMANTS];
        double[] widths = new double[FORMANTS];
        for (int i = 0; i < FORMANTS; i++) {
            between[i] = hz[i] + part * (other.hz[i] - hz[i]);
            widths[i] = bandwidthsHz[i] + part * (other.bandwidthsHz[i] - bandwidthsHz[i]);
        }
        return new Tract(between, widths);
    }

    /** How much the tract amplifies a frequency; 1 at 0 Hz. */
    public double gainAt(double frequencyHz) {
        double power = 1;
        for (int i = 0; i < FORMANTS; i++) {
            double ratio = frequencyHz / hz[i];
            double loss = ratio * bandwidthsHz[i] / hz[i];
            power *= (1 - ratio * ratio) * (1 - ratio * ratio) + loss * loss;
        }
        return 1 / Math.sqrt(power);
    }

    void tune(Resonator resonator, int formant, int rateHz) {
        resonator.tune(hz[formant], bandwidthsHz[formant], rateHz);
    }
}
