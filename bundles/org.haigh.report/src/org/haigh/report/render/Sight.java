package org.haigh.report.render;

/** The triangles of the surface that show in each strip of one view. New values on that view need no others. */
final class Sight {
    private final int[][] inStrip;

    /** Threads share it: a mark from another strip only keeps a triangle more. */
    private final boolean[] shows;

    Sight(Viewport viewport, int triangles) {
        inStrip = new int[Math.ceilDiv(viewport.pixelHeight(), Strip.PIXEL_ROWS)][];
        shows = new boolean[triangles];
    }

    int[] triangles(int strip) {
        return inStrip[strip];
    }

    /** @param drawn all the triangles that were drawn into the strip, in their order */
    void note(int index, Strip strip, int[] drawn) {
        for (int row = 0; row < strip.picks.length; row += strip.width) {
            mark(strip.picks, row + strip.left(), row + strip.right());
        }
        Ints kept = new Ints();
        for (int triangle : drawn) {
            if (shows[triangle]) {
                kept.add(triangle);
            }
        }
        inStrip[index] = kept.toArray();
    }

    private void mark(int[] picks, int from, int to) {
        for (int at = from; at < to; at++) {
            if ((picks[at] & 3) == Picks.SURFACE_TRIANGLE) {
                shows[picks[at] >>> 2] = true;
            }
        }
    }
}
