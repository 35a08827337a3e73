package org.pitchbench.engine.internal.decode;

import java.io.IOException;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.OptionalInt;
import org.pitchbench.engine.internal.io.Inputs;

/** The one way in for audio. */
public final class AudioFiles {
    private AudioFiles() {}

    public static Signal open(Path file, OptionalInt channelFrom1) {
        String name = file.toString();
        Inputs.refuseFolder(file);
        try {
            Bytes bytes = new Bytes.InFile(file, Files.size(file));
            Inputs.refuseStandIn(name, bytes.at(0, 256));
            PcmLayout layout = WavHeader.read(name, bytes, ByteOrder.LITTLE_ENDIAN)
                    .orElseThrow(() -> Refusals.damaged(name, "is compressed"));
            return new DecodedSignal(name, new PcmSource(name, bytes, layout), channelFrom1);
        } catch (IOException e) {
            throw Inputs.unreadable(name, e);
        }
    }
}
