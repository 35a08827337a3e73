package org.pitchbench.engine.internal.decode;

import java.io.IOException;

/** A FLAC frame breaks the format. The message ends the sentence "the frame at 1.2 s ...". */
final class FlacDamage extends IOException {
    private static final long serialVersionUID = 1;

    private FlacDamage(String fault) {
        super(fault);
    }

    static void unless(boolean sound, String fault) throws FlacDamage {
        if (!sound) {
            throw new FlacDamage(fault);
        }
    }
}
