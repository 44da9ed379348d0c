package org.haigh.importer.vtk;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import java.util.Optional;
import net.jpountz.lz4.LZ4Exception;
import net.jpountz.lz4.LZ4Factory;
import org.tukaani.xz.BasicArrayCache;
import org.tukaani.xz.SingleXZInputStream;

/** The ways in which VTK compresses a block. None can write past the size that the block declares. */
enum Compressor {
    ZLIB("vtkZLibDataCompressor") {
        @Override
        boolean expand(byte[] packed, int from, int length, byte[] into, int at, int size) {
            return Zlib.quickest().inflate(packed, from, length, into, at, size);
        }
    },
    LZ4("vtkLZ4DataCompressor") {
        @Override
        boolean expand(byte[] packed, int from, int length, byte[] into, int at, int size) {
            try {
                return LZ4Factory.safeInstance().safeDecompressor().decompress(packed, from, length, into, at, size)
                        == size;
            } catch (LZ4Exception | IndexOutOfBoundsException e) {
                return false;
            }
        }
    },
    LZMA("vtkLZMADataCompressor") {
        @Override
        boolean expand(byte[] packed, int from, int length, byte[] into, int at, int size) {
            InputStream block = new ByteArrayInputStream(packed, from, length);
            try (InputStream in = new SingleXZInputStream(block, LZMA_KIB, BasicArrayCache.getInstance())) {
                return in.readNBytes(into, at, size) == size && in.read() < 0;
            } catch (IOException e) {
                return false;
            }
        }
    };

    /** Enough for the dictionary of the highest compression level, 64 MiB. */
    private static final int LZMA_KIB = 66 << 10;

    private final String className;

    Compressor(String className) {
        this.className = className;
    }

    static Optional<Compressor> named(String className) {
        return Arrays.stream(values())
                .filter(one -> one.className.equals(className))
                .findFirst();
    }

    /** False unless the block is sound and of exactly this size. */
    abstract boolean expand(byte[] packed, int from, int length, byte[] into, int at, int size);
}
