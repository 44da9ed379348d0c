package org.haigh.cli.start;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Base64;
import java.util.Locale;
import java.util.zip.DeflaterOutputStream;
import org.haigh.base.work.Work;
import org.haigh.importer.Export;
import org.haigh.importer.Exports;
import org.haigh.importer.ReadOptions;
import org.haigh.mesh.Elements;
import org.haigh.mesh.Mesh;

/** Saves an export for the {@link Rehearsal} as VTK does by default: single precision, zlib and base64. */
final class PackedVtu {
    private static final int BLOCK = 1 << 15;
    private static final String FILE = """
        <VTKFile type="UnstructuredGrid" byte_order="LittleEndian" compressor="vtkZLibDataCompressor">
        <UnstructuredGrid><Piece NumberOfPoints="%d" NumberOfCells="%d">
        <PointData>%s</PointData><Points>%s</Points><Cells>%s%s%s</Cells>
        </Piece></UnstructuredGrid><AppendedData encoding="base64">_%s</AppendedData></VTKFile>
        """;
    private static final String ARRAY = """
        <DataArray type="%s" Name="%s" NumberOfComponents="%d" format="appended" offset="%d"/>
        """;

    private final StringBuilder appended = new StringBuilder();

    private PackedVtu() {}

    /** The first step becomes the array "stress". */
    static void write(Path export, Path target) throws IOException {
        Export read = Exports.open(export, ReadOptions.NONE, Work.quiet());
        Mesh mesh = read.mesh(Work.quiet());
        Elements cells = mesh.elements();
        byte[] types = new byte[cells.count()];
        for (int cell = 0; cell < types.length; cell++) {
            types[cell] = (byte) cells.type(cell).vtkCode();
        }
        PackedVtu file = new PackedVtu();
        Files.writeString(
                target,
                String.format(
                        Locale.ROOT,
                        FILE,
                        mesh.nodes().count(),
                        cells.count(),
                        file.floats("stress", 6, read.stress(0, Work.quiet()).tensors()),
                        file.floats("Points", 3, mesh.nodes().coordinates()),
                        file.longs("connectivity", cells.connectivity(), 0),
                        file.longs("offsets", cells.starts(), 1),
                        file.array("UInt8", "types", 1, types),
                        file.appended));
    }

    private String floats(String name, int components, double[] values) throws IOException {
        ByteBuffer bytes = buffer(Float.BYTES * values.length);
        for (double value : values) {
            bytes.putFloat((float) value);
        }
        return array("Float32", name, components, bytes.array());
    }

    private String longs(String name, int[] values, int from) throws IOException {
        ByteBuffer bytes = buffer(Long.BYTES * (values.length - from));
        for (int i = from; i < values.length; i++) {
            bytes.putLong(values[i]);
        }
        return array("Int64", name, 1, bytes.array());
    }

    private String array(String type, String name, int components, byte[] bytes) throws IOException {
        int blocks = Math.ceilDiv(bytes.length, BLOCK);
        ByteBuffer header = buffer(Integer.BYTES * (3 + blocks))
                .putInt(blocks)
                .putInt(BLOCK)
                .putInt(bytes.length % BLOCK);
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        for (int from = 0; from < bytes.length; from += BLOCK) {
            int before = packed.size();
            try (OutputStream block = new DeflaterOutputStream(packed)) {
                block.write(bytes, from, Math.min(BLOCK, bytes.length - from));
            }
            header.putInt(packed.size() - before);
        }
        String tag = String.format(Locale.ROOT, ARRAY, type, name, components, appended.length());
        appended.append(Base64.getEncoder().encodeToString(header.array()));
        appended.append(Base64.getEncoder().encodeToString(packed.toByteArray()));
        return tag;
    }

    private static ByteBuffer buffer(int size) {
        return ByteBuffer.allocate(size).order(ByteOrder.LITTLE_ENDIAN);
    }
}
