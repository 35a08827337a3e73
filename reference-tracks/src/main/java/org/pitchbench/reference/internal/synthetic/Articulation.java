package org.pitchbench.reference.internal.synthetic;

import java.util.ArrayList;
import java.util.List;
import org.pitchbench.reference.shared.RandomSource;

/** A run of voiced sounds: the tract, the level and the small dips in pitch, as they move from each to the next. */
final class Articulation {
    private final RandomSource random;
    private final Throat throat;
    private final List<Tract> shapes = new ArrayList<>();
    private final Knots shapeIndex = new Knots();
    private final Knots levelDb = new Knots();
    private final Knots cents = new Knots();
    private double seconds;

    Articulation(RandomSource random, Throat throat) {
        this.random = random;
        this.throat = throat;
    }

    /** A vowel, which drifts a little or glides to another. */
    void vowel(double length, double db) {
        Tract vowel = Tract.anyVowel(random);
        Tract end = vowel.toward(Tract.anyVowel(random), random.chance(0.25) ? 1 : 0.2);
        hold(length, vowel, end, db, 0);
    }

    /** A nasal, or an approximant such as "l". */
    void sonorant(double length) {
        Tract tract = random.chance(0.6)
                ? Tract.of(random.between(220, 300), random.between(900, 1_900), 2_600)
                        .damped(1.3, 3)
                : Tract.of(random.between(280, 400), random.between(650, 1_400), random.between(1_700, 2_800));
        hold(length, tract, tract, random.between(-8, -1), random.between(-30, 10));
    }

    /** The murmur under a voiced fricative or stop. Pressure builds behind it, so level and pitch sag. */
    void obstruent(double length) {
        Tract tract = Tract.of(random.between(170, 260), random.between(1_000, 1_800), 2_500)
                .damped(1.5, 3);
        hold(length, tract, tract, random.between(-17, -6), random.between(-170, -20));
    }

    private void hold(double length, Tract from, Tract to, double db, double dipCents) {
        double moveSeconds = Math.min(0.035, length * 0.35);
        reach(seconds + moveSeconds, from, db, dipCents);
        reach(seconds + length - moveSeconds, to, db + random.between(-3, 1), dipCents);
        seconds += length;
    }

    private void reach(double time, Tract tract, double db, double dipCents) {
        shapeIndex.add(time, shapes.size());
        shapes.add(throat.own(tract));
        levelDb.add(time, db);
        cents.add(time, dipCents);
    }

    double seconds() {
        return seconds;
    }

    Contour cents() {
        return cents;
    }

    /** The level, with a quick start and an end that fades before it stops. */
    Contour level(double attackSeconds, double fadeSeconds) {
        Contour fadeDb = Contour.rise(seconds - Math.min(fadeSeconds, 0.6 * seconds), seconds + 0.01)
                .times(random.between(-24, -6));
        Contour growthDb = Contour.rise(attackSeconds, -0.005).times(random.between(-18, -3));
        return levelDb.plus(fadeDb).plus(growthDb).fromDecibels().times(Contour.gate(seconds, 0.004, 0.006));
    }

    Tract tractAt(double time) {
        double index = shapeIndex.at(time);
        int before = Math.min((int) index, shapes.size() - 2);
        return shapes.get(before).toward(shapes.get(before + 1), index - before);
    }
}
