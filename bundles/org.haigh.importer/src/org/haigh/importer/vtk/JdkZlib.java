package org.haigh.importer.vtk;

import java.util.zip.DataFormatException;
import java.util.zip.Inflater;

/** The zlib that every JDK has. */
final class JdkZlib implements Zlib {
    private static final ThreadLocal<Inflater> INFLATERS = ThreadLocal.withInitial(Inflater::new);

    @Override
    public boolean inflate(byte[] packed, int from, int length, byte[] into, int at, int size) {
        Inflater inflater = INFLATERS.get();
        try {
            inflater.setInput(packed, from, length);
            return inflater.inflate(into, at, size) == size
                    && inflater.inflate(new byte[1]) == 0
                    && inflater.finished();
        } catch (DataFormatException e) {
            return false;
        } finally {
            inflater.reset();
        }
    }
}
