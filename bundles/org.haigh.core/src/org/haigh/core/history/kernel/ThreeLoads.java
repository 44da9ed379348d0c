package org.haigh.core.history.kernel;

/**
 * A stress that follows three channels x, y and z. Its deviator moves in three dimensions only, so in suitable axes
 * its von Mises stress is √(a² + b² + c² + rest) with a = a0 + ax·x + ay·y + az·z, b = b0 + by·y + bz·z and
 * c = c0 + cz·z. That is half the arithmetic of six components, and it fits the registers.
 */
public final class ThreeLoads {
    public static final int CHANNELS = 3;

    private static final int DEVIATORIC = 5;

    final float[] x;
    final float[] y;
    final float[] z;

    /** The factors on x, y and z, and a constant. */
    record Row(float x, float y, float z, float constant) {
        Row(double[] row) {
            this((float) row[0], (float) row[1], (float) row[2], (float) row[3]);
        }
    }

    final Row a;
    final Row b;
    final Row c;
    final Row trace;
    final float rest;

    /**
     * @param channels at most three
     * @param rows for five deviatoric coordinates and the trace: the factors on x, y and z, and a constant. A channel
     *     that is absent has 0. They are overwritten.
     */
    public ThreeLoads(float[][] channels, double[][] rows) {
        x = channels[0];
        y = channels[Math.min(1, channels.length - 1)];
        z = channels[channels.length - 1];
        for (int column = 0; column <= CHANNELS; column++) {
            for (int k = column + 1; k < DEVIATORIC; k++) {
                rotate(rows[column], rows[k], column);
            }
        }
        a = new Row(rows[0]);
        b = new Row(rows[1]);
        c = new Row(rows[2]);
        trace = new Row(rows[DEVIATORIC]);
        rest = (float) (rows[CHANNELS][CHANNELS] * rows[CHANNELS][CHANNELS]);
    }

    /** Givens' rotation, which keeps every length, and leaves the second row nothing in a column. */
    private static void rotate(double[] first, double[] second, int column) {
        double length = Math.sqrt(first[column] * first[column] + second[column] * second[column]);
        if (length > 0) {
            double cos = first[column] / length;
            double sin = second[column] / length;
            for (int i = column; i < first.length; i++) {
                double old = first[i];
                first[i] = cos * old + sin * second[i];
                second[i] = cos * second[i] - sin * old;
            }
        }
    }
}
