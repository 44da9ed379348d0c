package org.haigh.importer.vtk;

import java.util.stream.IntStream;
import org.haigh.base.units.Figures;
import org.haigh.base.work.Work;
import org.haigh.mesh.ElementType;

/**
 * A piece's cells as VTK has them.
 *
 * @param types VTK's codes
 * @param starts where each cell begins in {@code connectivity}, and last where it ends
 */
record Cells(int[] types, int[] starts, int[] connectivity) {
    private static final int CELLS_AT_ONCE = 1 << 12;
    private static final int POLY_VERTEX = 2;
    private static final int POLYGON = 7;
    private static final int PIXEL = 8;
    private static final int VOXEL = 11;
    private static final int LAGRANGE_HEXAHEDRON = 72;
    private static final ElementType[] LINEAR = new ElementType[82];
    private static final ElementType[] QUADRATIC = new ElementType[LINEAR.length];

    // Cells with face or centre nodes, and Lagrange cells, begin like the plain ones.
    static {
        shape(ElementType.LINE2, ElementType.LINE3, 35, 68, 75);
        shape(ElementType.TRI3, ElementType.TRI6, 34, 69, 76);
        shape(ElementType.QUAD4, ElementType.QUAD8, PIXEL, 28, 30, 70, 77);
        shape(ElementType.TET4, ElementType.TET10, 71, 78);
        shape(ElementType.PYRAMID5, ElementType.PYRAMID13, 37, 74, 81);
        shape(ElementType.WEDGE6, ElementType.WEDGE15, 31, 32, 73, 80);
        shape(ElementType.HEX8, ElementType.HEX20, VOXEL, 29, 33, LAGRANGE_HEXAHEDRON, 79);
    }

    /** Null for a cell that has no shape among ours. The count of nodes decides the order, since converters mislabel. */
    ElementType type(int cell) {
        int size = starts[cell + 1] - starts[cell];
        int code = types[cell] == POLYGON && (size == 3 || size == 4)
                ? (size == 3 ? ElementType.TRI3 : ElementType.QUAD4).vtkCode()
                : types[cell];
        if (code < 0 || code >= LINEAR.length || LINEAR[code] == null) {
            return null;
        }
        return size == QUADRATIC[code].nodeCount() || hasMidsidesFirst(code, size) ? QUADRATIC[code] : LINEAR[code];
    }

    /** Points and empty cells, which no picture misses. */
    boolean isVertex(int cell) {
        return types[cell] >= 0 && types[cell] <= POLY_VERTEX;
    }

    int point(int cell, int position) {
        return connectivity[starts[cell] + (isRaster(cell) ? position ^ (position >> 1 & 1) : position)];
    }

    Cells checked(Piece piece, Work work) {
        if (starts[0] != 0 || starts[types.length] != connectivity.length) {
            throw piece.source().error("is damaged: the cells' offsets do not fit their connectivity");
        }
        work.inRanges("Checking the cells", types.length, CELLS_AT_ONCE, (from, to) -> {
            for (int cell = from; cell < to; cell++) {
                check(cell, piece);
            }
        });
        return this;
    }

    /** The ordinal of each cell's type, or null unless all cells have just the points of their type, in its order. */
    byte[] plainTypes() {
        byte[] ordinals = new byte[types.length];
        for (int cell = 0; cell < types.length; cell++) {
            if (isLikePrevious(cell)) {
                ordinals[cell] = ordinals[cell - 1];
                continue;
            }
            ElementType type = type(cell);
            if (type == null || starts[cell + 1] - starts[cell] != type.nodeCount() || isRaster(cell)) {
                return null;
            }
            ordinals[cell] = (byte) type.ordinal();
        }
        return ordinals;
    }

    private void check(int cell, Piece piece) {
        ElementType type = isLikePrevious(cell) ? null : type(cell);
        if (starts[cell] < 0
                || starts[cell + 1] > connectivity.length
                || (long) starts[cell + 1] - starts[cell] < (type == null ? 0 : type.nodeCount())) {
            throw piece.source().error("is damaged: cell " + cell + " has too few or too many points");
        }
        int points = piece.pointCount();
        for (int at = starts[cell], end = starts[cell + 1]; at < end; at++) {
            if (connectivity[at] < 0 || connectivity[at] >= points) {
                throw piece.source()
                        .error("is damaged: cell " + cell + " uses point " + connectivity[at] + ", but there are only "
                                + Figures.count(points));
            }
        }
    }

    private boolean isLikePrevious(int cell) {
        return cell > 0
                && types[cell] == types[cell - 1]
                && starts[cell + 1] - starts[cell] == starts[cell] - starts[cell - 1];
    }

    /** Pixels and voxels number their corners row by row, not round the face. */
    private boolean isRaster(int cell) {
        return types[cell] == PIXEL || types[cell] == VOXEL;
    }

    /** Not so the Lagrange hexahedron, whose edges changed their order between VTK's versions. */
    private static boolean hasMidsidesFirst(int code, int size) {
        return size > QUADRATIC[code].nodeCount() && (code < 68 ? code != 35 : code == 70 && size == 9);
    }

    private static void shape(ElementType linear, ElementType quadratic, int... others) {
        IntStream.concat(IntStream.of(linear.vtkCode(), quadratic.vtkCode()), IntStream.of(others))
                .forEach(code -> {
                    LINEAR[code] = linear;
                    QUADRATIC[code] = quadratic;
                });
    }
}
