package org.haigh.report.render;

import java.util.Arrays;
import org.haigh.report.colour.Rgb;

/** The samples of a few rows of the picture: little enough to stay in the cache, and one thread's alone. */
final class Strip {
    static final int PIXEL_ROWS = 16;
    static final float FAR = -Float.MAX_VALUE;
    private static final int SHOWING_THROUGH = 110;

    final int width;

    /** The first column that is drawn. */
    final int margin;

    final int[] colours;
    /** Greater is nearer. */
    final float[] depths;
    /** What is seen at each sample, as {@link Picks} codes it. */
    final int[] picks;
    /** The colour of what misses the requirements, hidden or not; zero where there is none. Mostly null. */
    final int[] failing;

    int top;
    int bottom;

    private final int samples;
    private final int background;
    private int left;
    private int right;

    Strip(Viewport viewport, int background, boolean seeThrough) {
        samples = viewport.samples();
        width = viewport.pixelWidth() * samples;
        margin = viewport.firstSample();
        this.background = background;
        colours = new int[width * PIXEL_ROWS * samples];
        depths = new float[colours.length];
        picks = new int[colours.length];
        failing = seeThrough ? new int[colours.length] : null;
        right = width;
    }

    void begin(int strip, int pixelHeight) {
        for (int row = 0; row < colours.length && left < right; row += width) {
            Arrays.fill(colours, row + left, row + right, background);
            Arrays.fill(depths, row + left, row + right, FAR);
            Arrays.fill(picks, row + left, row + right, Picks.NOTHING);
            if (failing != null) {
                Arrays.fill(failing, row + left, row + right, 0);
            }
        }
        top = strip * PIXEL_ROWS * samples;
        bottom = Math.min(pixelHeight, (strip + 1) * PIXEL_ROWS) * samples;
        left = width;
        right = 0;
    }

    /** Notes that the columns between these have been drawn on. */
    void touch(int from, int to) {
        left = Math.min(left, from);
        right = Math.max(right, to);
    }

    /** The first column that has been drawn on. */
    int left() {
        return left;
    }

    /** Past the last such column. */
    int right() {
        return right;
    }

    /** Whether all the samples of a box, its last row and column too, are nearer than a depth. */
    boolean hides(int firstColumn, int lastColumn, int firstRow, int lastRow, float depth) {
        for (int row = (firstRow - top) * width, last = (lastRow - top) * width; row <= last; row += width) {
            for (int at = row + firstColumn; at <= row + lastColumn; at++) {
                if (depths[at] <= depth) {
                    return false;
                }
            }
        }
        return true;
    }

    /** Where only what misses the requirements is shown: notes it, and returns the colour that the sample takes. */
    int sift(int at, int colour, float shortfall, boolean nearest, int ghost) {
        if (shortfall > 0 && (nearest || failing[at] == 0)) {
            failing[at] = colour;
        }
        return shortfall > 0 ? colour : ghost;
    }

    /** Averages the samples into a picture's pixels. */
    void resolve(int[] pixels, float[] pixelDepths, int[] pixelPicks) {
        showFailing();
        int pixelWidth = width / samples;
        int first = Math.min(left, right) / samples;
        int end = Math.ceilDiv(right, samples);
        for (int y = top / samples; y < bottom / samples; y++) {
            int row = y * pixelWidth;
            Arrays.fill(pixels, row, row + pixelWidth, background);
            int at = (y * samples - top) * width + first * samples;
            for (int x = first; x < end; x++, at += samples) {
                pixels[row + x] = samples == 1 ? colours[at] : average(at);
                pixelDepths[row + x] = depths[at];
                pixelPicks[row + x] = picks[at];
            }
        }
    }

    private void showFailing() {
        for (int at = 0; failing != null && at < failing.length; at++) {
            if (failing[at] > 0) {
                colours[at] = Rgb.mix(colours[at], failing[at], SHOWING_THROUGH);
            }
        }
    }

    private int average(int corner) {
        int below = corner + width;
        return Rgb.average(colours[corner], colours[corner + 1], colours[below], colours[below + 1]);
    }
}
