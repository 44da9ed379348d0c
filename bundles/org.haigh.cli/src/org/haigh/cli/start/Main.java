package org.haigh.cli.start;

import java.util.Locale;
import org.haigh.cli.Haigh;

/** Where the launchers enter the command line. */
public final class Main {
    private Main() {}

    public static void main(String[] args) {
        prepare();
        Haigh.main(args);
    }

    /** Turns off what a command has no use for, but would take a tenth of a second to start. */
    static void prepare() {
        // No output depends on the locale. Without the JDK's own providers, its thousand locales are not listed.
        Locale.setDefault(Locale.ROOT);
        System.setProperty("java.locale.providers", "SPI");
        System.setProperty("picocli.disable.closures", "true");
        System.setProperty("picocli.converters.excludes", "java.(sql|time).*");
    }
}
