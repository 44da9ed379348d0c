package org.haigh.core.tensor;

/** The step of Jacobi's eigenvalue method, for a symmetric matrix of any size. */
public final class Jacobi {
    private Jacobi() {}

    /** Turns the matrix so that its entry (p, q), which is not zero, becomes so; and the rows p and q of the axes with it. */
    public static void rotate(double[][] matrix, double[][] axes, int p, int q) {
        double off = matrix[p][q];
        double theta = (matrix[q][q] - matrix[p][p]) / (2 * off);
        double tan = Math.copySign(1, theta) / (Math.abs(theta) + Math.sqrt(theta * theta + 1));
        double cos = 1 / Math.sqrt(tan * tan + 1);
        double sin = tan * cos;
        matrix[p][p] -= tan * off;
        matrix[q][q] += tan * off;
        set(matrix, p, q, 0);
        for (int r = 0; r < matrix.length; r++) {
            if (r != p && r != q) {
                double old = matrix[r][p];
                set(matrix, r, p, cos * old - sin * matrix[r][q]);
                set(matrix, r, q, sin * old + cos * matrix[r][q]);
            }
            double along = axes[p][r];
            axes[p][r] = cos * along - sin * axes[q][r];
            axes[q][r] = sin * along + cos * axes[q][r];
        }
    }

    /** Sets an entry and its mirror image. */
    public static void set(double[][] matrix, int i, int j, double value) {
        matrix[i][j] = value;
        matrix[j][i] = value;
    }
}
