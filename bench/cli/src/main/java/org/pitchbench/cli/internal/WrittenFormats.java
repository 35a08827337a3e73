package org.pitchbench.cli.internal;

import java.util.Iterator;
import java.util.Locale;
import java.util.stream.Stream;
import org.pitchbench.reference.shared.track.TrackFormat;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.TypeConversionException;

/** The values of {@code --format}, for picocli to list and to parse. */
final class WrittenFormats implements Iterable<String>, ITypeConverter<TrackFormat> {

    @Override
    public Iterator<String> iterator() {
        return Stream.of(TrackFormat.values())
                .map(format -> format.name().toLowerCase(Locale.ROOT))
                .iterator();
    }

    @Override
    public TrackFormat convert(String name) {
        return Stream.of(TrackFormat.values())
                .filter(format -> format.name().equalsIgnoreCase(name))
                .findFirst()
                .orElseThrow(() -> new TypeConversionException(
                        "expected one of " + String.join(", ", this) + " but was '" + name + "'"));
    }
}
