package org.pitchbench.engine.internal.decode;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;

/** Walks the chunks of a RIFF or IFF file, reading only their starts. */
final class Chunks {
    static final int MOST = 10_000;

    private static final int FORM_HEADER_BYTES = 12;
    private static final int HEADER_BYTES = 8;

    private final String name;
    private final Bytes bytes;
    private final ByteOrder order;
    private String id = "";
    private long start = FORM_HEADER_BYTES;
    private long size;
    private int seen;

    Chunks(String name, Bytes bytes, ByteOrder order) {
        this.name = name;
        this.bytes = bytes;
        this.order = order;
    }

    /** Moves to the next chunk, which a caller that has not found the audio yet cannot do without. */
    void next() throws IOException {
        if (++seen > MOST) {
            throw Refusals.damaged(name, "has over " + MOST + " chunks before its audio");
        }
        long at = start + size;
        // A chunk of odd length is padded, but some writers forget to.
        if (size % 2 == 1 && (startsChunk(at + 1) || !startsChunk(at))) {
            at++;
        }
        byte[] header = bytes.at(at, HEADER_BYTES);
        if (header.length < HEADER_BYTES) {
            throw Refusals.cutHeader(name);
        }
        id = new String(header, 0, 4, ISO_8859_1);
        size = Integer.toUnsignedLong(ByteBuffer.wrap(header).order(order).getInt(4));
        start = at + HEADER_BYTES;
    }

    /** Whether a printable name stands here, with a length that fits the file. */
    boolean startsChunk(long offset) throws IOException {
        byte[] header = bytes.at(offset, HEADER_BYTES);
        if (header.length < HEADER_BYTES) {
            return false;
        }
        for (int i = 0; i < 4; i++) {
            if (header[i] < ' ' || header[i] > '~') {
                return false;
            }
        }
        long length =
                Integer.toUnsignedLong(ByteBuffer.wrap(header).order(order).getInt(4));
        return offset + HEADER_BYTES + length <= bytes.size();
    }

    String id() {
        return id;
    }

    /** The offset of the chunk's body. */
    long start() {
        return start;
    }

    long size() {
        return size;
    }

    /** The first bytes of the chunk's body. */
    ByteBuffer body(int count) throws IOException {
        if (size < count) {
            throw Refusals.damaged(name, "its '" + id.strip() + "' chunk is too short, at " + size + " bytes");
        }
        byte[] body = bytes.at(start, count);
        if (body.length < count) {
            throw Refusals.cutHeader(name);
        }
        return ByteBuffer.wrap(body).order(order);
    }
}
