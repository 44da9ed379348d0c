package org.haigh.base.work;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class WorkTest {
    @Test
    void everyItemIsDoneOnce() {
        AtomicLong sum = new AtomicLong();
        new Work(5, Progress.NONE)
                .inRanges(
                        "",
                        1001,
                        64,
                        (from, to) -> sum.addAndGet(IntStream.range(from, to).sum()));
        assertEquals(1000 * 1001 / 2, sum.get());
    }

    @Test
    void batchesCoverEveryItemInOrder() {
        for (int count : new int[] {0, 1, 4096, 10_000}) {
            IntStream.Builder seen = IntStream.builder();
            Work.inBatches(count, (from, to) -> IntStream.range(from, to).forEach(seen));
            assertArrayEquals(IntStream.range(0, count).toArray(), seen.build().toArray());
        }
    }

    @Test
    void theFirstPiecesFailureIsTheOneThrown() {
        for (int run = 0; run < 50; run++) {
            var failure = assertThrows(
                    IllegalStateException.class,
                    () -> new Work(4, Progress.NONE).inPieces("", 99, piece -> {
                        if (piece >= 7) {
                            throw new IllegalStateException("piece " + piece);
                        }
                    }));
            assertEquals("piece 7", failure.getMessage());
        }
    }

    @Test
    void aTaskDoneMeanwhileGivesItsResultOrItsOwnFailure() {
        for (int threads = 1; threads <= 2; threads++) {
            Work work = new Work(threads, Progress.NONE);
            assertEquals(7, work.meanwhile(() -> 7).get());
            assertThrows(NumberFormatException.class, work.meanwhile(() -> Integer.parseInt("x"))::get);
        }
    }

    @Test
    void cancellingStopsTheWork() {
        AtomicInteger done = new AtomicInteger();
        Work work = new Work(1, new Progress() {
            @Override
            public boolean isCancelled() {
                return done.get() == 3;
            }
        });
        assertThrows(CancellationException.class, () -> work.inPieces("", 99, piece -> done.incrementAndGet()));
        assertEquals(3, done.get());
    }
}
