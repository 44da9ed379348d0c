package org.haigh.importer.vtk;

import com.fulcrumgenomics.jlibdeflate.LibdeflateDecompressor;
import com.fulcrumgenomics.jlibdeflate.LibdeflateException;

/** The native libdeflate, which its Java binding loads from a temporary file. */
final class Libdeflate implements Zlib {
    static final Zlib OR_JDK = loads() ? new Libdeflate() : new JdkZlib();

    private final ThreadLocal<LibdeflateDecompressor> inflaters = ThreadLocal.withInitial(LibdeflateDecompressor::new);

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
            if (!isAllowed()) {
                return false;
            }
            new LibdeflateDecompressor().close();
            return true;
        } catch (LinkageError | ReflectiveOperationException e) {
            // Another processor or C library, or a temporary folder that is missing or runs no code.
            return false;
        }
    }

    /** From Java 24 on, loading it without {@code --enable-native-access} would print a warning. */
    private static boolean isAllowed() throws ReflectiveOperationException {
        return Runtime.version().feature() < 24
                || (boolean) Module.class
                        .getMethod("isNativeAccessEnabled")
                        .invoke(LibdeflateDecompressor.class.getModule());
    }
}
