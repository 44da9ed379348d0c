package org.haigh.importer.calculix;

import static org.haigh.importer.calculix.FixedFields.CODE_WIDTH;
import static org.haigh.importer.calculix.FixedFields.KEY;

import java.util.Arrays;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.IntStream;
import org.haigh.base.work.Work;
import org.haigh.importer.calculix.FrdBlock.Encoding;
import org.haigh.importer.io.TextFile;
import org.haigh.mesh.ElementType;
import org.haigh.mesh.Elements;
import org.haigh.mesh.Nodes;

/**
 * The quick way through the usual block of elements: text, one type, and every record laid out as the first. Whatever
 * differs from that, an error too, is left to {@link FrdElements}.
 */
final class UniformElements {
    private static final int CODES = KEY + FixedFields.ID_WIDTH;
    private static final int MATERIAL = CODES + 2 * CODE_WIDTH;
    private static final int HEADER = MATERIAL + CODE_WIDTH;
    private static final int IN_A_LINE = 10;

    private final Nodes nodes;
    private final byte[] first;
    /** Where a record has each node, in the order of {@link ElementType}. */
    private final int[] fields;
    /** The places of all that is no node, id or material: keys, type, group and line ends. */
    private final int[] frame;

    private final Elements elements;

    private UniformElements(Nodes nodes, ElementType type, byte[] first, int[] fields, int count) {
        this.nodes = nodes;
        this.first = first;
        this.fields = fields;
        this.frame = IntStream.range(0, first.length)
                .filter(at -> at < KEY || at >= CODES && at < MATERIAL || at >= HEADER)
                .filter(at ->
                        Arrays.stream(fields).noneMatch(field -> at >= field && at < field + FixedFields.ID_WIDTH))
                .toArray();
        this.elements = new Elements(
                new int[count], new byte[count], new int[count], new int[count + 1], new int[count * fields.length]);
        Arrays.fill(elements.types(), (byte) type.ordinal());
    }

    static Optional<Elements> read(TextFile text, FrdBlock block, Nodes nodes, String stage, Work work) {
        long length = block.to() - block.from();
        if (block.encoding() != Encoding.TEXT || block.count() == 0 || length % block.count() != 0) {
            return Optional.empty();
        }
        var header = text.line(block.from());
        ElementType type = header.startsWith(" -1")
                        && header.length() == HEADER
                        && header.isNumber(CODES + CODE_WIDTH, MATERIAL)
                        && header.isNumber(CODES, CODES + CODE_WIDTH)
                ? FrdElements.typeOf((int) header.found())
                : null;
        if (type == null || (long) block.count() * type.nodeCount() > Integer.MAX_VALUE - 8) {
            return Optional.empty();
        }
        int lineEnd = (int) (header.nextOffset() - block.from()) - HEADER;
        int[] fields = new int[type.nodeCount()];
        Arrays.setAll(fields, i -> HEADER + (i / IN_A_LINE + 1) * (lineEnd + KEY) + i * FixedFields.ID_WIDTH);
        int width = fields[fields.length - 1] + FixedFields.ID_WIDTH + lineEnd;
        if (length / block.count() != width || !isLaidOut(text, block.from(), fields, lineEnd)) {
            return Optional.empty();
        }
        FrdElements.reorder(type, fields, fields.length);
        byte[] first = Arrays.copyOf(text.read(block.from(), width), width);
        UniformElements uniform = new UniformElements(nodes, type, first, fields, block.count());
        AtomicBoolean irregular = new AtomicBoolean();
        work.inRanges(stage, block.count(), TextFile.PIECE / width, (from, to) -> {
            byte[] bytes = text.read(block.from() + (long) from * width, (to - from) * width);
            for (int element = from; element < to && !irregular.get(); element++) {
                if (!uniform.record(bytes, (element - from) * width, element)) {
                    irregular.set(true);
                }
            }
        });
        return irregular.get() ? Optional.empty() : Optional.of(uniform.elements);
    }

    /** Whether the first record's keys and line ends stand where its fields say. */
    private static boolean isLaidOut(TextFile text, long start, int[] fields, int lineEnd) {
        for (int i = 0; i < fields.length; i += IN_A_LINE) {
            var line = text.line(start + fields[i] - KEY);
            int length = KEY + Math.min(IN_A_LINE, fields.length - i) * FixedFields.ID_WIDTH;
            if (!line.startsWith(" -2")
                    || line.length() != length
                    || line.nextOffset() != line.offset() + length + lineEnd) {
                return false;
            }
        }
        return true;
    }

    private boolean record(byte[] bytes, int start, int element) {
        int id = FixedFields.id(bytes, start + KEY);
        int material = FixedFields.code(bytes, start + MATERIAL);
        int unread = id | material | connect(bytes, start, element * fields.length);
        elements.ids()[element] = id;
        elements.bodies()[element] = material;
        elements.starts()[element + 1] = (element + 1) * fields.length;
        return unread >= 0 && hasFrame(bytes, start);
    }

    /** @return a negative number if a node is unread or unknown */
    private int connect(byte[] bytes, int start, int filled) {
        int[] connectivity = elements.connectivity();
        int unread = 0;
        for (int i = 0; i < fields.length; i++) {
            int nodeId = FixedFields.id(bytes, start + fields[i]);
            int node = nodes.find(nodeId);
            unread |= nodeId | node;
            connectivity[filled + i] = node;
        }
        return unread;
    }

    private boolean hasFrame(byte[] bytes, int start) {
        int differing = 0;
        for (int at : frame) {
            differing |= bytes[start + at] ^ first[at];
        }
        return differing == 0;
    }
}
