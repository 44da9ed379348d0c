package org.haigh.base.work;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.Executor;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.IntConsumer;
import java.util.function.Supplier;

/**
 * The handle that long work takes: how many threads it may use, and who watches and cancels it.
 *
 * <p>Work is cut into pieces that do not depend on the number of threads, so neither do the results.
 */
public record Work(int threads, Progress progress) {
    private static final Executor HELPERS = Executors.newCachedThreadPool(
            Thread.ofPlatform().name("haigh-worker-", 1).daemon().factory());

    private static final int BATCH = 4096;

    /** Works on the items from {@code from} up to but not including {@code to}. */
    @FunctionalInterface
    public interface Range {
        void run(int from, int to);
    }

    private record Failure(int piece, Throwable cause) {}

    /** On all cores, unwatched. */
    public static Work quiet() {
        return watchedBy(Progress.NONE);
    }

    public static Work watchedBy(Progress progress) {
        return new Work(Runtime.getRuntime().availableProcessors(), progress);
    }

    /**
     * Runs the items 0 to {@code count} in order, on this thread. The JIT throws away a long loop's code when the loop
     * first ends, but keeps that of a short one which is entered often.
     */
    public static void inBatches(int count, Range range) {
        for (int from = 0; from < count; from += BATCH) {
            range.run(from, from + Math.min(BATCH, count - from));
        }
    }

    /** For a part of larger work: it can be cancelled, but shows no progress of its own. */
    public Work silent() {
        return new Work(threads, new Progress() {
            @Override
            public boolean isCancelled() {
                return progress.isCancelled();
            }
        });
    }

    /** @throws CancellationException if the watcher has cancelled */
    public void report(String stage, double fraction) {
        if (progress.isCancelled()) {
            throw new CancellationException();
        }
        progress.show(stage, fraction);
    }

    /** Starts a task on another thread, where there may be one. The supplier waits for it, and throws what it threw. */
    public <T> Supplier<T> meanwhile(Supplier<T> task) {
        CompletableFuture<T> result = CompletableFuture.supplyAsync(task, threads > 1 ? HELPERS : Runnable::run);
        return () -> {
            try {
                return result.join();
            } catch (CompletionException e) {
                throw unchecked(e.getCause());
            }
        };
    }

    /** Runs the items 0 to {@code count} in ranges of {@code size}, in parallel. */
    public void inRanges(String stage, int count, int size, Range range) {
        inPieces(stage, Math.ceilDiv(count, size), piece -> {
            int from = piece * size;
            range.run(from, from + Math.min(size, count - from));
        });
    }

    /** Runs the pieces 0 to {@code count} in parallel. Where several fail, the first piece's failure is thrown. */
    public void inPieces(String stage, int count, IntConsumer piece) {
        AtomicInteger next = new AtomicInteger();
        AtomicReference<Failure> failure = new AtomicReference<>();
        Runnable worker = () -> {
            while (failure.get() == null) {
                int mine = next.getAndIncrement();
                if (mine >= count) {
                    return;
                }
                try {
                    report(stage, (double) mine / count);
                    piece.accept(mine);
                } catch (RuntimeException | Error e) {
                    failure.accumulateAndGet(new Failure(mine, e), (a, b) -> a != null && a.piece < b.piece ? a : b);
                }
            }
        };
        List<CompletableFuture<Void>> helpers = new ArrayList<>();
        for (int i = 1; i < Math.min(threads, count); i++) {
            helpers.add(CompletableFuture.runAsync(worker, HELPERS));
        }
        worker.run();
        helpers.forEach(CompletableFuture::join);
        if (failure.get() != null) {
            throw unchecked(failure.get().cause);
        }
    }

    private static RuntimeException unchecked(Throwable cause) {
        if (cause instanceof Error error) {
            throw error;
        }
        return (RuntimeException) cause;
    }
}
