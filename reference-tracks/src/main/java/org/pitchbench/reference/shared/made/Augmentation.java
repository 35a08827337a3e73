package org.pitchbench.reference.shared.made;

import java.util.List;
import java.util.stream.LongStream;
import org.pitchbench.engine.dsp.Resampler;
import org.pitchbench.reference.internal.condition.Filters;
import org.pitchbench.reference.internal.condition.Levels;
import org.pitchbench.reference.internal.condition.Noises;
import org.pitchbench.reference.internal.condition.Room;
import org.pitchbench.reference.internal.synthetic.Contour;
import org.pitchbench.reference.shared.RandomSource;
import org.pitchbench.reference.shared.synthetic.RandomScene;
import org.pitchbench.reference.shared.synthetic.RandomScene.Kind;

/** Degrades training clips. Its noises are all made up, so every real noise is new to the model. */
public final class Augmentation {
    public static final int RATE_HZ = 8000;
    private static final int BYSTANDERS = 48;

    private final List<float[]> talkers;
    private final List<float[]> players;

    public Augmentation(long seed) {
        talkers = scenes(Kind.SPEECH, seed);
        players = scenes(Kind.INSTRUMENT, seed);
    }

    private static List<float[]> scenes(Kind kind, long seed) {
        return LongStream.range(0, BYSTANDERS)
                .mapToObj(i -> Resampler.resample(
                        RandomScene.of(kind, seed - i).audio().samples(), RandomScene.RATE_HZ, RATE_HZ))
                .toList();
    }

    /** By chance a room, a noise, a bang, a microphone and clipping. */
    public float[] apply(float[] clean, RandomSource random) {
        float[] samples = clean;
        double lot = random.nextDouble();
        if (lot < 0.28) {
            samples = Room.model(random.logBetween(0.2, 2.5), random.between(-12, 12), RATE_HZ, random)
                    .apply(samples);
        }
        if (lot > 0.2 && lot < 0.65) {
            samples = addTo(samples, random);
        }
        if (random.chance(0.8)) {
            samples = Levels.mix(
                    samples,
                    Noises.coloured(samples.length, RATE_HZ, random.between(-2, 0), random),
                    random.between(25, 65));
        }
        if (random.chance(0.08)) {
            samples = withBang(samples, random);
        }
        if (random.chance(0.06)) {
            samples = Filters.telephone(samples, RATE_HZ);
        } else if (random.chance(0.5)) {
            samples = throughMicrophone(samples, random);
        }
        return random.chance(0.04) ? Levels.clip(samples, random.between(-18, -3)) : samples;
    }

    /** Adds a noise from 20 dB under the signal to 8 dB over it, or less of one that has a pitch of its own. */
    private float[] addTo(float[] samples, RandomSource random) {
        int count = samples.length;
        double snrDb = random.between(-8, 20);
        return switch (random.nextInt(10)) {
            case 0, 1 ->
                Levels.mix(samples, crowd(talkers, 4 + random.nextInt(12), count, random), random.between(-3, 20));
            case 2 ->
                Levels.mix(
                        samples,
                        crowd(random.chance(0.5) ? talkers : players, 1 + random.nextInt(3), count, random),
                        random.between(10, 30));
            case 3 ->
                Levels.mix(
                        samples,
                        Levels.mix(hiss(count, random), hum(count, random), random.between(-6, 12)),
                        random.between(0, 25));
            case 4 ->
                Levels.mix(
                        samples,
                        Levels.mix(hiss(count, random), crackle(count, random), random.between(-15, 5)),
                        snrDb);
            case 5, 6 -> Levels.mix(samples, gusts(resonant(hiss(count, random), random), random), snrDb);
            case 7 -> Levels.mix(samples, gusts(hiss(count, random), random), snrDb);
            default -> Levels.mix(samples, hiss(count, random), snrDb);
        };
    }

    private static float[] hiss(int count, RandomSource random) {
        return Noises.coloured(count, RATE_HZ, random.between(-2.2, 0.4), random);
    }

    private static float[] crowd(List<float[]> voices, int size, int count, RandomSource random) {
        float[] sum = new float[count];
        for (int i = 0; i < size; i++) {
            float[] voice = Noises.excerpt(voices.get(random.nextInt(voices.size())), count, random);
            float gain = (float) random.gainBetween(-10, 0);
            for (int at = 0; at < count; at++) {
                sum[at] += gain * voice[at];
            }
        }
        float[] heard = Room.model(random.between(0.2, 1.2), random.between(-12, 3), RATE_HZ, random)
                .apply(sum);
        return Levels.mix(heard, hiss(count, random), random.between(0, 20));
    }

    /** Mains or a slow motor. A steady tone any higher is what a user wants measured. */
    private static float[] hum(int count, RandomSource random) {
        double hz = random.chance(0.7) ? 50 + 10 * random.nextInt(2) : random.logBetween(20, 70);
        float[] period = new float[(int) Math.round(RATE_HZ / hz)];
        for (int harmonic = 1; harmonic <= 8; harmonic++) {
            double gain = random.gainBetween(-25, 0) / harmonic;
            double phase = random.between(0, 2 * Math.PI);
            for (int i = 0; i < period.length; i++) {
                period[i] += (float) (gain * StrictMath.sin(2 * Math.PI * harmonic * i / period.length + phase));
            }
        }
        return Noises.excerpt(period, count, random);
    }

    /** Drops, sparks and cutlery: short bursts, some of which ring. */
    private static float[] crackle(int count, RandomSource random) {
        float[] noise = new float[count];
        for (int left = 1 + (int) (random.logBetween(1, 100) * count / RATE_HZ); left > 0; left--) {
            int start = random.nextInt(count);
            double length = random.logBetween(0.001, 0.04) * RATE_HZ;
            double gain = random.gainBetween(-25, 0);
            double radians = random.chance(0.3) ? 2 * Math.PI * random.logBetween(200, 3500) / RATE_HZ : 0;
            for (int i = 0; i < 4 * length && start + i < count; i++, gain *= 1 - 1 / length) {
                noise[start + i] +=
                        (float) (gain * (radians == 0 ? random.between(-1, 1) : StrictMath.sin(radians * i)));
            }
        }
        return noise;
    }

    private static float[] resonant(float[] noise, RandomSource random) {
        float[] shaped = noise;
        for (int left = random.nextInt(3); left >= 0; left--) {
            double centreHz = random.logBetween(60, 2000);
            double widthHz = centreHz * random.logBetween(0.08, 0.8);
            double gain = random.gainBetween(3, 20);
            shaped = Filters.shape(
                    shaped, RATE_HZ, hz -> 1 + gain / (1 + (hz - centreHz) * (hz - centreHz) / (widthHz * widthHz)));
        }
        return shaped;
    }

    private static float[] gusts(float[] noise, RandomSource random) {
        Contour swell = Contour.wander(
                random, noise.length / (double) RATE_HZ, random.logBetween(0.3, 8), random.between(0.1, 0.9));
        for (int i = 0; i < noise.length; i++) {
            noise[i] *= (float) (1 + swell.at(i / (double) RATE_HZ));
        }
        return noise;
    }

    /** A door or a dropped microphone, far louder than the voice, early in the clip. */
    private static float[] withBang(float[] samples, RandomSource random) {
        float[] bang = hiss(RATE_HZ / 4, random);
        double gain = Math.sqrt(Levels.power(samples) / Levels.power(bang)) * random.gainBetween(10, 50);
        double decay = 1 - 1 / (random.logBetween(0.003, 0.025) * RATE_HZ);
        int start = random.nextInt(samples.length / 3 + 1);
        float[] result = samples.clone();
        for (int i = 0; i < bang.length && start + i < result.length; i++, gain *= decay) {
            result[start + i] += (float) (gain * bang[i]);
        }
        return result;
    }

    /** A cut in the bass, a tilt and one bump or dip. */
    private static float[] throughMicrophone(float[] samples, RandomSource random) {
        double cutHz = random.logBetween(20, 350);
        double tilt = random.between(-0.6, 0.6);
        double bumpHz = random.logBetween(100, 2500);
        double bump = random.gainBetween(-10, 10) - 1;
        return Filters.shape(samples, RATE_HZ, hz -> {
            double distance = 3 * (hz - bumpHz) / bumpHz;
            return hz
                    * hz
                    / (hz * hz + cutHz * cutHz)
                    * StrictMath.pow((hz + 100) / 600, tilt)
                    * (1 + bump / (1 + distance * distance));
        });
    }
}
