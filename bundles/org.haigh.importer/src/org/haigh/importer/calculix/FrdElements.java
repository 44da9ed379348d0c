package org.haigh.importer.calculix;

import static org.haigh.importer.calculix.FixedFields.CODE_WIDTH;
import static org.haigh.importer.calculix.FixedFields.KEY;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.LongStream;
import org.haigh.base.input.InputException;
import org.haigh.base.work.Work;
import org.haigh.importer.MeshBuilder;
import org.haigh.importer.io.BinaryFile;
import org.haigh.importer.io.IntList;
import org.haigh.importer.io.Joined;
import org.haigh.importer.io.NumberScanner;
import org.haigh.importer.io.TextFile;
import org.haigh.mesh.ElementType;
import org.haigh.mesh.Elements;
import org.haigh.mesh.Nodes;

/** Reads the block of elements, and puts their nodes into the order of {@link ElementType}. */
final class FrdElements {
    /** By the file's type number, from 1. */
    private static final ElementType[] TYPES = {
        ElementType.HEX8, ElementType.WEDGE6, ElementType.TET4, ElementType.HEX20, ElementType.WEDGE15,
        ElementType.TET10, ElementType.TRI3, ElementType.TRI6, ElementType.QUAD4, ElementType.QUAD8,
        ElementType.LINE2, ElementType.LINE3
    };

    private static final int BINARY_HEADER = 4 * Integer.BYTES;

    private final TextFile text;
    private final IntList ids = new IntList();
    private final ByteArrayOutputStream types = new ByteArrayOutputStream();
    private final IntList materials = new IntList();
    private final NumberScanner scanner = new NumberScanner();
    private int[] connectivity;
    private int filled;

    private byte[] bytes;
    private long offset;
    private int length;
    private int at;

    private FrdElements(TextFile text) {
        this.text = text;
    }

    static Elements read(TextFile text, FrdBlock block, Nodes nodes, String stage, Work work) {
        return UniformElements.read(text, block, nodes, stage, work)
                .orElseGet(() -> oneByOne(text, block, nodes, stage, work));
    }

    static Elements oneByOne(TextFile text, FrdBlock block, Nodes nodes, String stage, Work work) {
        long[] bounds = block.encoding().isText()
                ? text.split(block.from(), block.to(), " -1")
                : binaryBounds(text.bytes(), block.from());
        FrdElements[] parts = new FrdElements[bounds.length - 1];
        work.inPieces(
                stage, parts.length, i -> parts[i] = new FrdElements(text).parse(bounds[i], bounds[i + 1], block));
        Elements elements = join(List.of(parts));
        Path file = text.bytes().file();
        work.inRanges(
                stage, elements.count(), 1 << 14, (from, to) -> MeshBuilder.link(file, nodes, elements, from, to));
        return elements;
    }

    /** The declared count can be wrong, so binary elements run until something else begins. */
    static long endOfBinary(BinaryFile file, long from) {
        long[] bounds = binaryBounds(file, from);
        return bounds[bounds.length - 1];
    }

    private static long[] binaryBounds(BinaryFile file, long from) {
        LongStream.Builder bounds = LongStream.builder().add(from);
        long at = from;
        for (long last = from; at + BINARY_HEADER <= file.size() && isType(file.intAt(at + Integer.BYTES)); ) {
            if (at - last > TextFile.PIECE) {
                bounds.add(at);
                last = at;
            }
            at += BINARY_HEADER + Integer.BYTES * TYPES[file.intAt(at + Integer.BYTES) - 1].nodeCount();
        }
        return bounds.add(at).build().toArray();
    }

    private static Elements join(List<FrdElements> parts) {
        byte[] types = Joined.bytes(
                parts.stream().map(part -> part.types.toByteArray()).toList());
        int[] connectivity =
                Joined.ints(parts.stream().map(part -> part.connectivity).toList());
        int[] starts = new int[types.length + 1];
        for (int i = 0; i < types.length; i++) {
            starts[i + 1] = starts[i] + ElementType.ofOrdinal(types[i]).nodeCount();
        }
        return new Elements(
                Joined.ints(parts.stream().map(part -> part.ids.toArray()).toList()),
                types,
                Joined.ints(parts.stream().map(part -> part.materials.toArray()).toList()),
                starts,
                connectivity);
    }

    private FrdElements parse(long from, long to, FrdBlock block) {
        offset = from;
        length = (int) (to - from);
        bytes = text.read(from, length);
        if (block.encoding().isText()) {
            connectivity = new int[length / block.encoding().idWidth()];
            while (skipBlanks()) {
                textElement(block.encoding().idWidth());
            }
        } else {
            connectivity = new int[length / Integer.BYTES];
            ByteBuffer buffer = ByteBuffer.wrap(bytes, 0, length).order(ByteOrder.LITTLE_ENDIAN);
            while (buffer.hasRemaining()) {
                binaryElement(buffer);
            }
        }
        connectivity = Arrays.copyOf(connectivity, filled);
        return this;
    }

    private void binaryElement(ByteBuffer buffer) {
        ids.add(buffer.getInt());
        ElementType type = type(buffer.getInt());
        buffer.getInt();
        materials.add(buffer.getInt());
        for (int i = 0; i < type.nodeCount(); i++) {
            connectivity[filled++] = buffer.getInt();
        }
        finish(type);
    }

    private void textElement(int idWidth) {
        key('1');
        ids.add(integer(idWidth));
        ElementType type = type(integer(CODE_WIDTH));
        int material = 0;
        // The group, then the material; other writers than CalculiX may leave them out.
        while (!atLineEnd()) {
            material = integer(CODE_WIDTH);
        }
        materials.add(material);
        for (int i = 0; i < type.nodeCount(); i++) {
            int node = at + idWidth <= length && idWidth == FixedFields.ID_WIDTH && i % 10 != 0
                    ? FixedFields.id(bytes, at)
                    : -1;
            if (node >= 0) {
                at += idWidth;
            } else {
                if (atLineEnd()) {
                    skipBlanks();
                    key('2');
                }
                node = integer(idWidth);
            }
            connectivity[filled++] = node;
        }
        finish(type);
    }

    private void finish(ElementType type) {
        types.write(type.ordinal());
        reorder(type, connectivity, filled);
    }

    /**
     * The file has the midside nodes of the upright edges before those of the top face.
     *
     * @param filled where the element ends in the array
     */
    static void reorder(ElementType type, int[] connectivity, int filled) {
        int ring = type == ElementType.HEX20 ? 4 : type == ElementType.WEDGE15 ? 3 : 0;
        for (int top = filled - ring; top < filled; top++) {
            int upright = connectivity[top - ring];
            connectivity[top - ring] = connectivity[top];
            connectivity[top] = upright;
        }
    }

    private ElementType type(int code) {
        if (!isType(code)) {
            throw text.error(offset + at, "element type " + code + " is not one of the twelve that .frd files have");
        }
        return TYPES[code - 1];
    }

    /** Null for a number that is no type. */
    static ElementType typeOf(int code) {
        return isType(code) ? TYPES[code - 1] : null;
    }

    private static boolean isType(int code) {
        return code >= 1 && code <= TYPES.length;
    }

    private int integer(int width) {
        int from = at;
        at += width;
        int quick = width == FixedFields.ID_WIDTH && at <= length ? FixedFields.id(bytes, from) : -1;
        if (quick >= 0) {
            return quick;
        } else if (at > length || !scanner.field(bytes, from, at) || scanner.value() != (int) scanner.value()) {
            throw damaged(from);
        }
        return (int) scanner.value();
    }

    private void key(char digit) {
        if (at + KEY > length || bytes[at] != '-' || bytes[at + 1] != digit) {
            throw damaged(Math.min(at, length - 1));
        }
        at += KEY - 1;
    }

    private boolean atLineEnd() {
        int next = at;
        while (next < length && bytes[next] == ' ') {
            next++;
        }
        return next == length || bytes[next] == '\n' || bytes[next] == '\r';
    }

    private boolean skipBlanks() {
        while (at < length && NumberScanner.isBlank(bytes[at])) {
            at++;
        }
        return at < length;
    }

    private InputException damaged(int place) {
        return text.error(
                offset + place, "the file is damaged: expected an element, then as many nodes as its type has");
    }
}
