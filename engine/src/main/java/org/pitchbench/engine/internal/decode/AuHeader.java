package org.pitchbench.engine.internal.decode;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.List;
import java.util.Optional;

/** Sun and NeXT AU files. */
final class AuHeader {
    private static final int HEADER_BYTES = 24;
    private static final int A_LAW = 27;
    private static final int UNKNOWN_LENGTH = -1;
    private static final List<Encoding> ENCODINGS_FROM_1 = List.of(
            Encoding.MU_LAW,
            Encoding.SIGNED_8,
            Encoding.SIGNED_16,
            Encoding.SIGNED_24,
            Encoding.SIGNED_32,
            Encoding.FLOAT_32,
            Encoding.FLOAT_64);

    private AuHeader() {}

    /** Empty if the samples are compressed. */
    static Optional<PcmLayout> read(String name, Bytes bytes, ByteOrder order) throws IOException {
        ByteBuffer header = ByteBuffer.wrap(bytes.at(0, HEADER_BYTES)).order(order);
        if (header.limit() < HEADER_BYTES) {
            throw Refusals.cutHeader(name);
        }
        long offset = Integer.toUnsignedLong(header.getInt(4));
        int length = header.getInt(8);
        int code = header.getInt(12);
        if (offset < HEADER_BYTES) {
            throw Refusals.damaged(name, "the header claims that the audio starts inside it");
        }
        if (code != A_LAW && (code < 1 || code > ENCODINGS_FROM_1.size())) {
            return Optional.empty();
        }
        return Optional.of(new PcmLayout(
                code == A_LAW ? Encoding.A_LAW : ENCODINGS_FROM_1.get(code - 1),
                order,
                Integer.toUnsignedLong(header.getInt(20)),
                header.getInt(16),
                offset,
                length == UNKNOWN_LENGTH || length == 0 ? PcmLayout.TO_THE_END : Integer.toUnsignedLong(length)));
    }
}
