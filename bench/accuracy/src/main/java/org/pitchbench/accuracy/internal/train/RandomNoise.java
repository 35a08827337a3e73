package org.pitchbench.accuracy.internal.train;

import java.util.List;
import java.util.stream.LongStream;
import org.pitchbench.engine.internal.signal.Resampler;
import org.pitchbench.reference.internal.condition.Filters;
import org.pitchbench.reference.internal.condition.Levels;
import org.pitchbench.reference.internal.condition.Noises;
import org.pitchbench.reference.internal.condition.Room;
import org.pitchbench.reference.internal.synthetic.Contour;
import org.pitchbench.reference.internal.synthetic.Dice;
import org.pitchbench.reference.internal.synthetic.RandomScene;
import org.pitchbench.reference.internal.synthetic.RandomScene.Kind;

/** Made-up noises of many kinds. Training hears no recorded one, so every real noise is new to the model. */
final class RandomNoise {
    private static final int RATE_HZ = Clip.RATE_HZ;
    private static final int BYSTANDERS = 48;

    private final List<float[]> talkers;
    private final List<float[]> players;

    RandomNoise(long seed) {
        talkers = scenes(Kind.SPEECH, seed);
        players = scenes(Kind.INSTRUMENT, seed);
    }

    private static List<float[]> scenes(Kind kind, long seed) {
        return LongStream.range(0, BYSTANDERS)
                .mapToObj(i -> Resampler.resample(
                        RandomScene.of(kind, seed - i).audio().samples(), Source.RATE_HZ, RATE_HZ))
                .toList();
    }

    /** Adds a noise from 20 dB under the signal to 8 dB over it, or less of one that has a pitch of its own. */
    float[] addTo(float[] samples, Dice dice) {
        int count = samples.length;
        double snrDb = dice.between(-8, 20);
        return switch (dice.nextInt(10)) {
            case 0, 1 -> Levels.mix(samples, crowd(talkers, 4 + dice.nextInt(12), count, dice), dice.between(-3, 20));
            case 2 ->
                Levels.mix(
                        samples,
                        crowd(dice.chance(0.5) ? talkers : players, 1 + dice.nextInt(3), count, dice),
                        dice.between(10, 30));
            case 3 ->
                Levels.mix(
                        samples,
                        Levels.mix(hiss(count, dice), hum(count, dice), dice.between(-6, 12)),
                        dice.between(0, 25));
            case 4 ->
                Levels.mix(samples, Levels.mix(hiss(count, dice), crackle(count, dice), dice.between(-15, 5)), snrDb);
            case 5, 6 -> Levels.mix(samples, gusts(resonant(hiss(count, dice), dice), dice), snrDb);
            case 7 -> Levels.mix(samples, gusts(hiss(count, dice), dice), snrDb);
            default -> Levels.mix(samples, hiss(count, dice), snrDb);
        };
    }

    private static float[] hiss(int count, Dice dice) {
        return Noises.coloured(count, RATE_HZ, dice.between(-2.2, 0.4), dice);
    }

    private static float[] crowd(List<float[]> voices, int size, int count, Dice dice) {
        float[] sum = new float[count];
        for (int i = 0; i < size; i++) {
            float[] voice = Noises.excerpt(voices.get(dice.nextInt(voices.size())), count, dice);
            float gain = (float) dice.gainBetween(-10, 0);
            for (int at = 0; at < count; at++) {
                sum[at] += gain * voice[at];
            }
        }
        float[] heard = Room.model(dice.between(0.2, 1.2), dice.between(-12, 3), RATE_HZ, dice)
                .apply(sum);
        return Levels.mix(heard, hiss(count, dice), dice.between(0, 20));
    }

    /** Mains or a slow motor. A steady tone any higher is what a user wants measured. */
    private static float[] hum(int count, Dice dice) {
        double hz = dice.chance(0.7) ? 50 + 10 * dice.nextInt(2) : dice.logBetween(20, 70);
        float[] period = new float[(int) Math.round(RATE_HZ / hz)];
        for (int harmonic = 1; harmonic <= 8; harmonic++) {
            double gain = dice.gainBetween(-25, 0) / harmonic;
            double phase = dice.between(0, 2 * Math.PI);
            for (int i = 0; i < period.length; i++) {
                period[i] += (float) (gain * StrictMath.sin(2 * Math.PI * harmonic * i / period.length + phase));
            }
        }
        return Noises.excerpt(period, count, dice);
    }

    /** Drops, sparks and cutlery: short bursts, some of which ring. */
    private static float[] crackle(int count, Dice dice) {
        float[] noise = new float[count];
        for (int left = 1 + (int) (dice.logBetween(1, 100) * count / RATE_HZ); left > 0; left--) {
            int start = dice.nextInt(count);
            double length = dice.logBetween(0.001, 0.04) * RATE_HZ;
            double gain = dice.gainBetween(-25, 0);
            double radians = dice.chance(0.3) ? 2 * Math.PI * dice.logBetween(200, 3500) / RATE_HZ : 0;
            for (int i = 0; i < 4 * length && start + i < count; i++, gain *= 1 - 1 / length) {
                noise[start + i] += (float) (gain * (radians == 0 ? dice.between(-1, 1) : StrictMath.sin(radians * i)));
            }
        }
        return noise;
    }

    private static float[] resonant(float[] noise, Dice dice) {
        float[] shaped = noise;
        for (int left = dice.nextInt(3); left >= 0; left--) {
            double centreHz = dice.logBetween(60, 2000);
            double widthHz = centreHz * dice.logBetween(0.08, 0.8);
            double gain = dice.gainBetween(3, 20);
            shaped = Filters.shape(
                    shaped, RATE_HZ, hz -> 1 + gain / (1 + (hz - centreHz) * (hz - centreHz) / (widthHz * widthHz)));
        }
        return shaped;
    }

    private static float[] gusts(float[] noise, Dice dice) {
        Contour swell = dice.wander(noise.length / (double) RATE_HZ, dice.logBetween(0.3, 8), dice.between(0.1, 0.9));
        for (int i = 0; i < noise.length; i++) {
            noise[i] *= (float) (1 + swell.at(i / (double) RATE_HZ));
        }
        return noise;
    }

    /** A door or a dropped microphone, far louder than the voice, early in the clip. */
    static float[] withBang(float[] samples, Dice dice) {
        float[] bang = hiss(RATE_HZ / 4, dice);
        double gain = Math.sqrt(Levels.power(samples) / Levels.power(bang)) * dice.gainBetween(10, 50);
        double decay = 1 - 1 / (dice.logBetween(0.003, 0.025) * RATE_HZ);
        int start = dice.nextInt(samples.length / 3 + 1);
        float[] result = samples.clone();
        for (int i = 0; i < bang.length && start + i < result.length; i++, gain *= decay) {
            result[start + i] += (float) (gain * bang[i]);
        }
        return result;
    }

    /** A cut in the bass, a tilt and one bump or dip. */
    static float[] throughMicrophone(float[] samples, Dice dice) {
        double cutHz = dice.logBetween(20, 350);
        double tilt = dice.between(-0.6, 0.6);
        double bumpHz = dice.logBetween(100, 2500);
        double bump = dice.gainBetween(-10, 10) - 1;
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
