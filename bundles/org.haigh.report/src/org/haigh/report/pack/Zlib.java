package org.haigh.report.pack;

import java.io.ByteArrayOutputStream;
import java.util.zip.Deflater;

/** Makes a zlib stream (RFC 1950). A native library would be quicker, but give other bytes where it cannot be loaded. */
public final class Zlib {
    private Zlib() {}

    public static byte[] deflate(byte[] data) {
        Deflater deflater = new Deflater(Deflater.BEST_SPEED);
        try {
            deflater.setInput(data);
            deflater.finish();
            ByteArrayOutputStream packed = new ByteArrayOutputStream(data.length / 4);
            byte[] piece = new byte[1 << 16];
            while (!deflater.finished()) {
                packed.write(piece, 0, deflater.deflate(piece));
            }
            return packed.toByteArray();
        } finally {
            deflater.end();
        }
    }
}
