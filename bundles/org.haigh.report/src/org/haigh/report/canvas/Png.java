package org.haigh.report.canvas;

import java.io.DataOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.zip.CRC32;
import org.haigh.report.pack.Zlib;

/** Writes true-colour PNG files. ImageIO would load AWT. */
public final class Png {
    private static final long SIGNATURE = 0x89504e470d0a1a0aL;
    private static final byte TRUE_COLOUR = 2;
    private static final byte LESS_ROW_ABOVE = 2;

    private Png() {}

    public static void write(int[] pixels, int width, int height, OutputStream out) throws IOException {
        DataOutputStream file = new DataOutputStream(out);
        file.writeLong(SIGNATURE);
        ByteBuffer header = ByteBuffer.allocate(13).putInt(width).putInt(height);
        chunk(file, "IHDR", header.put((byte) 8).put(TRUE_COLOUR).array());
        chunk(file, "IDAT", Zlib.deflate(rows(pixels, width, height)));
        chunk(file, "IEND", new byte[0]);
        file.flush();
    }

    private static byte[] rows(int[] pixels, int width, int height) {
        byte[] rows = new byte[height * (3 * width + 1)];
        for (int y = 0; y < height; y++) {
            row(pixels, width, y, rows);
        }
        return rows;
    }

    private static void row(int[] pixels, int width, int y, byte[] rows) {
        int at = y * (3 * width + 1);
        rows[at++] = LESS_ROW_ABOVE;
        for (int i = y * width; i < (y + 1) * width; i++) {
            int above = y == 0 ? 0 : pixels[i - width];
            rows[at++] = (byte) ((pixels[i] >> 16) - (above >> 16));
            rows[at++] = (byte) ((pixels[i] >> 8) - (above >> 8));
            rows[at++] = (byte) (pixels[i] - above);
        }
    }

    private static void chunk(DataOutputStream file, String type, byte[] data) throws IOException {
        byte[] name = type.getBytes(StandardCharsets.US_ASCII);
        CRC32 check = new CRC32();
        check.update(name);
        check.update(data);
        file.writeInt(data.length);
        file.write(name);
        file.write(data);
        file.writeInt((int) check.getValue());
    }
}
