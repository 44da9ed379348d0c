package org.haigh.base.pack;

import com.fulcrumgenomics.jlibdeflate.LibdeflateCompressor;
import com.fulcrumgenomics.jlibdeflate.LibdeflateDecompressor;
import com.fulcrumgenomics.jlibdeflate.LibdeflateException;

/** The native libdeflate, which its Java binding loads from a temporary file. */
final class Libdeflate implements Zlib {
    static final Zlib OR_JDK = loads() ? new Libdeflate() : new JdkZlib();

    private static final int QUICKEST = 1;

    private final ThreadLocal<LibdeflateDecompressor> inflaters = ThreadLocal.withInitial(LibdeflateDecompressor::new);

    @Override
    public byte[] deflate(byte[] data) {
        try (LibdeflateCompressor compressor = new LibdeflateCompressor(QUICKEST)) {
            return compressor.zlibCompress(data);
        }
    }

    @Override
    public boolean inflate(byte[] packed, int from, int length, byte[] into, int at, int size) {
        try {
            return inflaters
                            .get()
                            .zlibDecompressEx(packed, from, length, into, at, size)
                            .outputBytesProduced()
                    == size;
        } catch (LibdeflateException e) {
            return false;
        }
    }

    private static boolean loads() {
        // Windows cannot delete a loaded library, so each run would leave a copy behind.
        if (System.getProperty("os.name").startsWith("Windows")) {
            return false;
        }
        try {
            new LibdeflateDecompressor().close();
            return true;
        } catch (LinkageError | IllegalCallerException e) {
            // Another processor or C library, a temporary folder that is missing or runs no code, or native code
            // denied.
            return false;
        }
    }
}
