package org.haigh.importer.vtk;

/** Reads whole zlib streams (RFC 1950) in memory. Any thread may call. */
sealed interface Zlib permits JdkZlib, Libdeflate {
    /** libdeflate, which is quicker, where it can be loaded; else the JDK's own. */
    static Zlib quickest() {
        return Libdeflate.OR_JDK;
    }

    /** False unless the stream is sound and of exactly this size. Nothing is written past that. */
    boolean inflate(byte[] packed, int from, int length, byte[] into, int at, int size);
}
