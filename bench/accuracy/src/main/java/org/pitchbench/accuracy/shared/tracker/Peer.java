package org.pitchbench.accuracy.shared.tracker;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import org.pitchbench.SettingsException;
import org.pitchbench.engine.Track;
import org.pitchbench.engine.shared.io.Decimals;
import org.pitchbench.engine.spi.Arguments;
import org.pitchbench.engine.spi.Parameter;

/** An installed tracker that is known by name. Its times are moved by the shift that suits it best. */
abstract class Peer extends Program {
    private final String variant;
    private final Path program;
    private final double shiftMs;

    Peer(String variant, String programName, double usualShiftMs, TimeLimit limit) {
        super(limit);
        Parameter shift = Parameter.number("shift", usualShiftMs, -100, 100, "ms added to its times");
        Arguments arguments = Arguments.parse(variant, List.of(shift), Map.of());
        this.variant = arguments.variant();
        this.shiftMs = arguments.number(shift);
        this.program = locate(programName)
                .orElseThrow(() -> new SettingsException(
                        Arguments.nameOf(variant) + " needs the program '" + programName
                                + "', which is not on the PATH",
                        "Install it, as with 'apt install " + programName + "'"));
    }

    /** The call in a line, for people. */
    abstract String call();

    final String variant() {
        return variant;
    }

    final Path program() {
        return program;
    }

    final Track shifted(int rows, double firstSeconds, double stepSeconds, IntToDoubleFunction f0Hz) {
        Track.Builder track = Track.builder(List.of());
        for (int row = 0; row < rows; row++) {
            double seconds = Decimals.round(firstSeconds + row * stepSeconds + shiftMs / 1000, 6);
            if (seconds >= 0) {
                track.add(seconds, f0Hz.applyAsDouble(row));
            }
        }
        return track.build();
    }

    @Override
    public final String description() {
        return call() + "; " + Decimals.shortest(shiftMs) + " ms added to its times";
    }

    @Override
    public Optional<String> version() {
        return Optional.of(new Digest()
                .text(description())
                .word(program.toString())
                .code(Catalog.placeOf(Peer.class))
                .hex());
    }
}
