package org.haigh.core.history.count;

import static org.haigh.core.history.count.Coordinates.DEVIATORIC;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.haigh.core.history.load.Channels;
import org.haigh.core.history.load.Superposition;
import org.haigh.core.tensor.Jacobi;

/** The principal directions of variance of a deviatoric stress path, by Jacobi's rotations. */
final class VarianceAxes {
    private static final int MOST_SWEEPS = 20;

    /** An axis is dropped only if no sample can stray along it by more than this share of the first axis's amplitude. */
    private static final double NEGLIGIBLE = 1e-3;

    /** @param weights project a tensor on it */
    record Axis(double[] weights, double variance) {}

    private final double[][] matrix = new double[DEVIATORIC][];

    VarianceAxes(Superposition stress, Channels channels) {
        double[][] covariance = channels.covariance();
        double[][] loads = new double[DEVIATORIC][];
        double[] spread = new double[channels.count()];
        for (int k = 0; k < DEVIATORIC; k++) {
            matrix[k] = new double[DEVIATORIC];
            loads[k] = new double[spread.length];
            for (int c = 0; c < spread.length; c++) {
                loads[k][c] = stress.resolve(c, Coordinates.WEIGHTS[k]);
            }
            for (int c = 0; c < spread.length; c++) {
                spread[c] = Coordinates.dot(covariance[c], loads[k]);
            }
            for (int other = 0; other <= k; other++) {
                Jacobi.set(matrix, k, other, Coordinates.dot(spread, loads[other]));
            }
        }
    }

    /** The variance of the whole path. */
    double total() {
        double sum = 0;
        for (int k = 0; k < DEVIATORIC; k++) {
            sum += matrix[k][k];
        }
        return sum;
    }

    /** The area that the path sweeps, as a share of that of a circle of equal variance: 0 for a straight path. */
    double roundness() {
        double squares = 0;
        for (double[] row : matrix) {
            squares += Coordinates.dot(row, row);
        }
        return Math.sqrt(Math.max(0, 2 - 2 * squares / (total() * total())));
    }

    /** Those along which the path moves, the one of the largest variance first. */
    List<Axis> find(int samples) {
        double[][] directions = diagonalise();
        double largest = 0;
        for (int k = 0; k < DEVIATORIC; k++) {
            largest = Math.max(largest, matrix[k][k]);
        }
        List<Axis> axes = new ArrayList<>();
        for (int k = 0; k < DEVIATORIC; k++) {
            if (matrix[k][k] * samples > NEGLIGIBLE * NEGLIGIBLE * largest) {
                axes.add(new Axis(Coordinates.weightsAlong(directions[k]), matrix[k][k]));
            }
        }
        axes.sort(Comparator.comparingDouble(axis -> -axis.variance()));
        return axes;
    }

    /** @return the direction of each entry of the diagonal */
    private double[][] diagonalise() {
        double[][] directions = new double[DEVIATORIC][DEVIATORIC];
        for (int k = 0; k < DEVIATORIC; k++) {
            directions[k][k] = 1;
        }
        double tolerance = 1e-14 * total();
        boolean turned = true;
        for (int sweep = 0; turned && sweep < MOST_SWEEPS; sweep++) {
            turned = false;
            for (int p = 0; p < DEVIATORIC; p++) {
                for (int q = p + 1; q < DEVIATORIC; q++) {
                    if (Math.abs(matrix[p][q]) > Math.abs(tolerance)) {
                        Jacobi.rotate(matrix, directions, p, q);
                        turned = true;
                    }
                }
            }
        }
        return directions;
    }
}
