package org.pitchbench.engine.internal.method.salience;

import java.util.List;
import org.pitchbench.engine.dsp.Band;

/** What a network hears at each step, as in {@code framing.py}. Lengths are in samples, from the step's own time. */
@SuppressWarnings("ImmutableEnumChecker")
enum Framing {
    CENTRED(
            "network.",
            new Band(10_000, 0, 4300, 5600),
            2,
            250,
            List.of(
                    Window.shortOne("short", 128, 128),
                    Window.shortOne("next", 228, 128),
                    Window.middle("middle", 306, 256),
                    Window.longOne("long", 362, 512))),

    /** A long rise and a short fall keep a long window's resolution. Its network reads no later step. */
    LOW_DELAY(
            "low_delay_network.",
            CENTRED.band,
            1,
            170,
            List.of(
                    Window.shortOne("short", 128, 128),
                    Window.shortOne("next", 170, 64),
                    Window.middle("middle", 170, 128),
                    Window.longOne("long", 170, 220))),

    /** That of a model in version 1 of the format. */
    VERSION_1(
            "",
            new Band(8000, 0, 3400, 4400),
            2,
            200,
            List.of(
                    Window.shortOne("32ms", 128, 128),
                    Window.shortOne("32ms-next", 208, 128),
                    Window.middle("64ms", 256, 256),
                    Window.longOne("128ms", 256, 512)));

    /** A step scores two rows: its own and the next, or with a low delay, its own and the one before last. */
    static final int SCORED_ROWS = 2;

    private static final int ROWS_PER_SECOND = 100;

    /** What the names of its network's tensors start with. */
    final String prefix;

    /** Aliases fall above {@link #topHz}, where no feature is read. */
    final Band band;

    final int rowsPerStep;
    final int envelopeEnd;
    final List<Window> windows;

    Framing(String prefix, Band band, int rowsPerStep, int envelopeEnd, List<Window> windows) {
        this.prefix = prefix;
        this.band = band;
        this.rowsPerStep = rowsPerStep;
        this.envelopeEnd = envelopeEnd;
        this.windows = windows;
    }

    int rateHz() {
        return band.rateHz();
    }

    double topHz() {
        return 0.45 * rateHz();
    }

    int semitones() {
        return this == VERSION_1 ? 84 : 90;
    }

    int channels() {
        return this == CENTRED ? 32 : 24;
    }

    int rowSamples() {
        return rateHz() / ROWS_PER_SECOND;
    }

    int stepSamples() {
        return rowsPerStep * rowSamples();
    }

    /** How far the windows reach past a step's time. The long one covers the others. */
    int ahead() {
        return windows.get(windows.size() - 1).end();
    }

    int behind() {
        return Window.LONG - ahead();
    }

    /** How many later steps the network waits for. */
    int waitSteps() {
        return this == LOW_DELAY ? 0 : 3;
    }

    /** How many steps of the silence before a signal the network hears, which is all that it remembers. */
    int leadSteps() {
        return this == LOW_DELAY ? 18 : this == CENTRED ? 13 : 0;
    }
}
