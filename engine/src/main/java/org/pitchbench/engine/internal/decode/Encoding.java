package org.pitchbench.engine.internal.decode;

import java.util.Optional;

/** How one uncompressed sample is stored. */
enum Encoding {
    UNSIGNED_8(1),
    SIGNED_8(1),
    SIGNED_16(2),
    SIGNED_24(3),
    /** In the low three bytes of four, as ALSA records them. */
    SIGNED_24_IN_32(4),
    SIGNED_32(4),
    FLOAT_32(4),
    FLOAT_64(8),
    A_LAW(1),
    MU_LAW(1);

    final int byteCount;

    Encoding(int byteCount) {
        this.byteCount = byteCount;
    }

    static Optional<Encoding> signed(long byteCount) {
        for (Encoding encoding : new Encoding[] {SIGNED_8, SIGNED_16, SIGNED_24, SIGNED_32}) {
            if (encoding.byteCount == byteCount) {
                return Optional.of(encoding);
            }
        }
        return Optional.empty();
    }

    boolean isFloat() {
        return this == FLOAT_32 || this == FLOAT_64;
    }
}
