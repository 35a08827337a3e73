package org.pitchbench.engine.internal.decode;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;

/** What the first bytes of a compressed stream tell, once any ID3v2 tag in front of them is passed. */
final class StreamStart {
    private static final int ID3_HEADER_BYTES = 10;
    private static final int MAGIC_BYTES = 4;

    private final long offset;
    private final String text;

    StreamStart(Bytes bytes) throws IOException {
        offset = id3Length(bytes.at(0, ID3_HEADER_BYTES));
        text = new String(bytes.at(offset, MAGIC_BYTES), ISO_8859_1);
    }

    /** The length is in four bytes of seven bits, and a footer may follow. */
    private static long id3Length(byte[] header) {
        if (header.length < ID3_HEADER_BYTES || !new String(header, ISO_8859_1).startsWith("ID3")) {
            return 0;
        }
        long length = 0;
        for (int i = 6; i < ID3_HEADER_BYTES; i++) {
            length = (length << 7) | (header[i] & 0x7F);
        }
        boolean hasFooter = (header[5] & 0x10) != 0;
        return length + (hasFooter ? 2 * ID3_HEADER_BYTES : ID3_HEADER_BYTES);
    }

    long offset() {
        return offset;
    }

    boolean isFlac() {
        return text.startsWith("fLaC");
    }
}
