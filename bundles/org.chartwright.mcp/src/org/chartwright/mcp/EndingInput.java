package org.chartwright.mcp;

import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.concurrent.CompletableFuture;
import org.eclipse.jdt.annotation.NonNullByDefault;

/** A stream that tells when it has ended, which the protocol's library does not. */
@NonNullByDefault({})
final class EndingInput extends FilterInputStream {
    private final CompletableFuture<Boolean> ended = new CompletableFuture<>();

    EndingInput(InputStream in) {
        super(in);
    }

    CompletableFuture<Boolean> ended() {
        return ended;
    }

    @Override
    public int read(byte[] buffer, int offset, int length) throws IOException {
        int count = -1;
        try {
            count = super.read(buffer, offset, length);
            return count;
        } finally {
            if (count < 0) {
                ended.complete(true);
            }
        }
    }
}
