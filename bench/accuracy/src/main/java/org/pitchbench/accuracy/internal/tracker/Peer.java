package org.pitchbench.accuracy.internal.tracker;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.pitchbench.accuracy.internal.worker.Workplace;
import org.pitchbench.accuracy.shared.tracker.Digest;
import org.pitchbench.engine.Track;

/** An installed tracker that is known by name. Its times are moved by the shift that suits it best. */
abstract class Peer extends Program {
    private final Path program;
    private final double shiftMs;
    private @Nullable String version;

    Peer(Path program, double shiftMs, TimeLimit limit) {
        super(Workplace.HERE, limit);
        this.program = program;
        this.shiftMs = shiftMs;
    }

    /** The call in a line, for people. */
    abstract String call();

    final Path program() {
        return program;
    }

    final Track shifted(int rows, double firstSeconds, double stepSeconds, IntToDoubleFunction f0Hz) {
        Track.Builder track = Track.builder(List.of());
        for (int row = 0; row < rows; row++) {
            track.add(firstSeconds + row * stepSeconds, f0Hz.applyAsDouble(row));
        }
        return Shift.apply(track.build(), shiftMs);
    }

    @Override
    public final boolean isOwn() {
        return false;
    }

    @Override
    public final String description() {
        return call() + Shift.description(shiftMs);
    }

    @Override
    public final synchronized Optional<String> version() {
        if (version == null) {
            version = new Digest()
                    .text(description())
                    .word(program.toString())
                    .code(Digest.placeOf(Peer.class))
                    .hex();
        }
        return Optional.of(version);
    }
}
