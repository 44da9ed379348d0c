package org.haigh.report.render;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import org.haigh.report.canvas.Png;

/** A finished frame, which knows the node under each of its pixels. */
public final class Picture {
    private final int[] pixels;
    private final Picks picks;
    private final Labels labels;

    Picture(int[] pixels, Picks picks, Labels labels) {
        this.pixels = pixels;
        this.picks = picks;
        this.labels = labels;
    }

    /** In real pixels. */
    public int width() {
        return picks.viewport().pixelWidth();
    }

    public int height() {
        return picks.viewport().pixelHeight();
    }

    /** 0xRRGGBB, row by row from the top. */
    public int[] pixels() {
        return pixels;
    }

    /** The node under a point in logical pixels, or -1. A marker stands for its node. */
    public int nodeAt(double x, double y) {
        int marked = labels.nodeAt(x, y);
        double scale = picks.viewport().scale();
        return marked >= 0 ? marked : picks.node((int) Math.floor(x * scale), (int) Math.floor(y * scale));
    }

    Viewport viewport() {
        return picks.viewport();
    }

    /** As the bytes of a PNG file. */
    public byte[] png() {
        ByteArrayOutputStream png = new ByteArrayOutputStream();
        try {
            writePng(png);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return png.toByteArray();
    }

    public void writePng(OutputStream out) throws IOException {
        Png.write(pixels, width(), height(), out);
    }
}
