package org.chartwright.importer.excel;

import java.io.IOException;

/** The file breaks the rules of its format. */
final class Damage extends IOException {
    private static final long serialVersionUID = 1L;

    Damage() {}

    Damage(Exception cause) {
        super(cause);
    }
}
