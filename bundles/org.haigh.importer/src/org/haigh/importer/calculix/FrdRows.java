package org.haigh.importer.calculix;

import static org.haigh.importer.calculix.FixedFields.KEY;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import org.haigh.base.units.Figures;
import org.haigh.base.work.Work;
import org.haigh.importer.calculix.FrdBlock.Encoding;
import org.haigh.importer.io.DoubleList;
import org.haigh.importer.io.IntList;
import org.haigh.importer.io.Joined;
import org.haigh.importer.io.Line;
import org.haigh.importer.io.NumberScanner;
import org.haigh.importer.io.TextFile;
import org.haigh.importer.io.TextPiece;
import org.haigh.mesh.Nodes;

/** The rows of a block of nodes or results: an id and some values each. */
record FrdRows(int[] ids, double[] values) {
    private static final int FIRST_VALUE = KEY + FixedFields.ID_WIDTH;

    static FrdRows read(TextFile text, FrdBlock block, String stage, Work work) {
        if (block.count() > Nodes.LIMIT) {
            throw text.error(block.from(), "the block has more nodes than the limit of " + Figures.count(Nodes.LIMIT));
        }
        if (!block.encoding().isText()) {
            return binary(text, block, stage, work);
        }
        return aligned(text, block, stage, work).orElseGet(() -> lineByLine(text, block, stage, work));
    }

    private static FrdRows sized(FrdBlock block) {
        return new FrdRows(new int[block.count()], new double[block.count() * block.values()]);
    }

    private static FrdRows binary(TextFile text, FrdBlock block, String stage, Work work) {
        FrdRows rows = sized(block);
        int width = block.encoding().recordBytes(block.values());
        work.inRanges(stage, block.count(), TextFile.PIECE / width, (from, to) -> {
            ByteBuffer bytes = ByteBuffer.wrap(text.read(block.from() + (long) from * width, (to - from) * width))
                    .order(ByteOrder.LITTLE_ENDIAN);
            for (int row = from; row < to; row++) {
                rows.ids[row] = bytes.getInt();
                for (int at = row * block.values(); at < (row + 1) * block.values(); at++) {
                    double value = block.encoding() == Encoding.FLOAT ? bytes.getFloat() : bytes.getDouble();
                    rows.values[at] = Double.isFinite(value) ? value : Double.NaN;
                }
            }
        });
        return rows;
    }

    /** The usual case, where all lines are equally long and so each row's place is known. */
    private static Optional<FrdRows> aligned(TextFile text, FrdBlock block, String stage, Work work) {
        TextPiece first = text.line(block.from());
        int width = (int) (first.nextOffset() - block.from());
        if (block.encoding() != Encoding.TEXT
                || first.length() != FIRST_VALUE + block.values() * FixedFields.VALUE_WIDTH
                || (long) width * block.count() != block.to() - block.from()) {
            return Optional.empty();
        }
        FrdRows rows = sized(block);
        AtomicBoolean irregular = new AtomicBoolean();
        work.inRanges(stage, block.count(), TextFile.PIECE / width, (from, to) -> {
            byte[] bytes = text.read(block.from() + (long) from * width, (to - from) * width);
            NumberScanner scanner = new NumberScanner();
            for (int row = from, at = 0; row < to; row++, at += width) {
                if (bytes[at + width - 1] > '\r' || !rows.alignedRow(bytes, at, row, block.values(), scanner)) {
                    irregular.set(true);
                    return;
                }
            }
        });
        return irregular.get() ? Optional.empty() : Optional.of(rows);
    }

    private boolean alignedRow(byte[] bytes, int start, int row, int count, NumberScanner scanner) {
        int at = start + FIRST_VALUE;
        for (int i = 0; i < count; i++, at += FixedFields.VALUE_WIDTH) {
            double value = FixedFields.value(bytes, at);
            if (Double.isNaN(value)) {
                if (!scanner.field(bytes, at, at + FixedFields.VALUE_WIDTH)) {
                    return false;
                }
                value = scanner.value();
            }
            values[row * count + i] = value;
        }
        ids[row] = FixedFields.id(bytes, start + KEY);
        return ids[row] >= 0 && bytes[start + 1] == '-' && bytes[start + 2] == '1' && bytes[at] <= '\r';
    }

    private static FrdRows lineByLine(TextFile text, FrdBlock block, String stage, Work work) {
        long[] bounds = text.split(block.from(), block.to(), "");
        FrdRows[] parts = new FrdRows[bounds.length - 1];
        work.inPieces(stage, parts.length, i -> parts[i] = lines(text.piece(bounds[i], bounds[i + 1]), block));
        int[] ids = Joined.ints(Arrays.stream(parts).map(FrdRows::ids).toList());
        if (ids.length < block.count()) {
            throw text.error(
                    block.to(),
                    "the file is damaged: the block that ends here has " + Figures.count(ids.length, "row")
                            + " but its header declares " + Figures.count(block.count()));
        }
        return new FrdRows(
                ids, Joined.doubles(Arrays.stream(parts).map(FrdRows::values).toList()));
    }

    private static FrdRows lines(TextPiece line, FrdBlock block) {
        IntList ids = new IntList();
        DoubleList values = new DoubleList();
        double[] row = new double[block.values()];
        int first = KEY + block.encoding().idWidth();
        while (line.next()) {
            if (line.isBlank()) {
                continue;
            }
            if (!line.startsWith(" -1") || !values(line, first, row)) {
                throw line.error(
                        "expected a node and " + row.length + " numbers but found " + Line.quoted(line.text()));
            }
            ids.add(line.integer(KEY, first));
            values.add(row, 0, row.length);
        }
        return new FrdRows(ids.toArray(), values.toArray());
    }

    private static boolean values(Line line, int first, double[] row) {
        int length = line.length();
        while (length > first && line.charAt(length - 1) == ' ') {
            length--;
        }
        if (length < first + row.length * FixedFields.VALUE_WIDTH) {
            return false;
        }
        boolean fixed = length == first + row.length * FixedFields.VALUE_WIDTH;
        return !fixed && line.numbers(first, row) == row.length || fields(line, first, row, fixed);
    }

    /** Three-digit exponents widen some fields and make others touch; each then starts a digit before its point. */
    private static boolean fields(Line line, int first, double[] row, boolean fixed) {
        int from = first;
        for (int i = 0; i < row.length; i++) {
            int to = fixed
                    ? from + FixedFields.VALUE_WIDTH
                    : i == row.length - 1 ? line.length() : nextNumber(line, from);
            if (!line.isNumber(from, to)) {
                return false;
            }
            row[i] = line.found();
            from = to;
        }
        return true;
    }

    private static int nextNumber(Line line, int from) {
        char mark = line.find('.', from) < line.length() ? '.' : ',';
        int digit = line.find(mark, line.find(mark, from) + 1) - 1;
        return line.charAt(digit - 1) == '-' ? digit - 1 : digit;
    }
}
