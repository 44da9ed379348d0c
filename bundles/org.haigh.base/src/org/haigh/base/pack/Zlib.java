package org.haigh.base.pack;

/** Whole zlib streams (RFC 1950) in memory. Any thread may call. */
public sealed interface Zlib permits JdkZlib, Libdeflate {
    /** libdeflate, which takes less than half the time, where it can be loaded; else the JDK's own. */
    static Zlib quickest() {
        return Libdeflate.OR_JDK;
    }

    /** At the quickest level. */
    byte[] deflate(byte[] data);

    /** False unless the stream is sound and of exactly this size. Nothing is written past that. */
    boolean inflate(byte[] packed, int from, int length, byte[] into, int at, int size);
}
