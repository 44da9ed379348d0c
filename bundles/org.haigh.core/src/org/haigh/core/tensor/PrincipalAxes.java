package org.haigh.core.tensor;

import java.util.Arrays;

/**
 * The principal values and directions of a tensor, by Jacobi's rotations, which stay accurate where values coincide.
 * One instance is reused from node to node, by one thread.
 */
public final class PrincipalAxes {
    private static final int MOST_SWEEPS = 12;

    private final double[][] matrix = new double[3][3];
    private final double[][] axes = new double[3][3];

    public void solve(double[] t, int at) {
        double size = 0;
        for (int i = 0; i < 3; i++) {
            matrix[i][i] = t[at + i];
            Jacobi.set(matrix, i, (i + 1) % 3, t[at + 3 + i]);
            Arrays.fill(axes[i], 0);
            axes[i][i] = 1;
            size += Math.abs(t[at + i]) + Math.abs(t[at + 3 + i]);
        }
        boolean turned = true;
        for (int sweep = 0; turned && sweep < MOST_SWEEPS; sweep++) {
            turned = false;
            for (int p = 0; p < 3; p++) {
                if (Math.abs(matrix[p][(p + 1) % 3]) > 1e-14 * size) {
                    Jacobi.rotate(matrix, axes, p, (p + 1) % 3);
                    turned = true;
                }
            }
        }
    }

    /** In no particular order. */
    public double value(int index) {
        return matrix[index][index];
    }

    /** A unit vector, which the next solution overwrites. */
    public double[] direction(int index) {
        return axes[index];
    }
}
