package org.haigh.report.data;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import org.haigh.assessment.result.Assessment;
import org.haigh.base.work.Work;

/** nodes.csv: a line for every node. Blocks of lines are formatted in parallel and written in order. */
public final class NodesCsv {
    private static final int BLOCK = 1024;
    private static final int BLOCKS_AT_ONCE = 32;

    private final NodeColumn[] columns;
    private final byte[][][] words;
    private final int longestLine;

    private NodesCsv(List<NodeColumn> columns) {
        this.columns = columns.toArray(NodeColumn[]::new);
        this.words = columns.stream().map(NodesCsv::encodedWords).toArray(byte[][][]::new);
        this.longestLine = columns.size() * (Decimal.LONGEST + 1)
                + Arrays.stream(words)
                        .mapToInt(all -> Arrays.stream(all)
                                .mapToInt(word -> word.length)
                                .max()
                                .orElse(0))
                        .sum();
    }

    public static void write(Assessment assessment, OutputStream out, Work work) throws IOException {
        List<NodeColumn> columns = NodeColumn.of(assessment);
        out.write(columns.stream()
                .map(NodeColumn::name)
                .collect(Collectors.joining(",", "", "\n"))
                .getBytes(StandardCharsets.UTF_8));
        NodesCsv csv = new NodesCsv(columns);
        int count = assessment.nodes().count();

        byte[][] blocks = new byte[BLOCKS_AT_ONCE][];
        int[] lengths = new int[BLOCKS_AT_ONCE];
        for (int done = 0; done < count; done += BLOCK * BLOCKS_AT_ONCE) {
            work.report("Writing nodes.csv", (double) done / count);
            int first = done;
            int batch = Math.min(BLOCK * BLOCKS_AT_ONCE, count - done);
            work.silent().inRanges("", batch, BLOCK, (from, to) -> {
                int block = from / BLOCK;
                blocks[block] = blocks[block] == null ? new byte[(to - from) * csv.longestLine] : blocks[block];
                lengths[block] = csv.format(first + from, first + to, blocks[block]);
            });
            for (int block = 0; block < Math.ceilDiv(batch, BLOCK); block++) {
                out.write(blocks[block], 0, lengths[block]);
            }
        }
    }

    private int format(int from, int to, byte[] out) {
        int at = 0;
        for (int node = from; node < to; node++) {
            at = line(node, out, at);
        }
        return at;
    }

    private int line(int node, byte[] out, int start) {
        int at = start;
        for (int column = 0; column < columns.length; column++) {
            if (columns[column] instanceof NodeColumn.Numbers numbers) {
                at = Decimal.write(numbers.value(node), out, at);
            } else if (columns[column] instanceof NodeColumn.Words choice) {
                at = Decimal.put(words[column][choice.choice().applyAsInt(node)], out, at);
            } else {
                at = Decimal.whole(((NodeColumn.Ids) columns[column]).ids()[node], out, at);
            }
            out[at++] = ',';
        }
        out[at - 1] = '\n';
        return at;
    }

    private static byte[][] encodedWords(NodeColumn column) {
        List<String> words = column instanceof NodeColumn.Words choice ? choice.words() : List.of();
        return words.stream()
                .map(word -> CsvText.cell(word).getBytes(StandardCharsets.UTF_8))
                .toArray(byte[][]::new);
    }
}
