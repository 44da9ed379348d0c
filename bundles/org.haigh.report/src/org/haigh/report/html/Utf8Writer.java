package org.haigh.report.html;

import com.samskivert.mustache.Mustache;
import java.io.IOException;
import java.io.OutputStream;
import java.io.Writer;
import java.nio.charset.StandardCharsets;

/**
 * Encodes each string at once, which for megabytes of Base64 is a plain copy; the JDK's writer goes letter by letter. No
 * call may end within a surrogate pair.
 */
final class Utf8Writer extends Writer {
    private final OutputStream out;

    Utf8Writer(OutputStream out) {
        this.out = out;
    }

    /** As the value of a template's empty section, puts text that is already encoded in its place. */
    static Mustache.Lambda verbatim(byte[] encoded) {
        return (section, writer) -> ((Utf8Writer) writer).out.write(encoded);
    }

    @Override
    public void write(String text) throws IOException {
        out.write(text.getBytes(StandardCharsets.UTF_8));
    }

    @Override
    public void write(char[] letters, int from, int count) throws IOException {
        write(new String(letters, from, count));
    }

    @Override
    public void flush() throws IOException {
        out.flush();
    }

    @Override
    public void close() throws IOException {
        out.close();
    }
}
