package org.pitchbench.accuracy.internal.gate;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.pitchbench.accuracy.internal.gate.Bounds.Bound;
import org.pitchbench.accuracy.internal.gate.Bounds.Measure;
import org.pitchbench.scores.shared.Check;

class BoundsTest {
    private static Check onTones(String variant, Measure measure, double most) {
        return Bounds.check(new Bound(variant, "tones", measure, most));
    }

    @Test
    void wholeLagsMissTheBoundThatRefinedOnesMeet() {
        assertThat(onTones("acf", Measure.PITCH, 5).status()).isEqualTo(Check.Status.PASSED);
        assertThat(onTones("acf:refine=none", Measure.PITCH, 5).status()).isEqualTo(Check.Status.FAILED);
    }

    @Test
    void salienceDropsNoOrdinaryNoteAndVoicesNoHum() {
        Check check = Bounds.check(new Bound("salience", "notes", Measure.FRAMES, 5));
        assertThat(check.status()).as(check.detail()).isEqualTo(Check.Status.PASSED);
    }

    @Test
    void silenceMeetsNoBound() {
        assertThat(onTones("yin:silence=0", Measure.PITCH, 5).detail()).startsWith("too few voiced frames");
        assertThat(onTones("yin:silence=0", Measure.FRAMES, 5).status()).isEqualTo(Check.Status.FAILED);
        assertThat(onTones("yin:silence=0", Measure.TIME, 1).status()).isEqualTo(Check.Status.FAILED);
    }
}
