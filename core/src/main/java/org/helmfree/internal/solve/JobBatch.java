package org.helmfree.internal.solve;

import java.util.Objects;
import java.util.concurrent.Phaser;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;

/** Numbered jobs that the caller and any helpers take in turn. Running it makes a thread a helper. */
final class JobBatch implements Runnable {
    private final int jobs;
    private final IntConsumer job;
    private final Budget budget;
    private final Semaphore spare;
    private final @Nullable ClassLoader callersLoader = Thread.currentThread().getContextClassLoader();
    private final AtomicInteger next = new AtomicInteger();

    /** The caller and the helpers that have begun. It ends when all have arrived, and then turns latecomers away. */
    private final Phaser working = new Phaser(1);

    private int firstFailed = Integer.MAX_VALUE;
    private @Nullable Throwable failure;

    JobBatch(int jobs, IntConsumer job, Budget budget, Semaphore spare) {
        this.jobs = jobs;
        this.job = job;
        this.budget = budget;
        this.spare = spare;
    }

    @Override
    public void run() {
        if (!spare.tryAcquire()) {
            return;
        }
        if (working.register() < 0) {
            spare.release();
            return;
        }
        // A plugin's jobs must find its own services on any thread.
        Thread helper = Thread.currentThread();
        ClassLoader own = helper.getContextClassLoader();
        lend(helper, callersLoader);
        work();
        lend(helper, own);
        spare.release();
        working.arriveAndDeregister();
    }

    private static void lend(Thread thread, @Nullable ClassLoader loader) {
        if (!Objects.equals(thread.getContextClassLoader(), loader)) {
            thread.setContextClassLoader(loader);
        }
    }

    /** Works until all jobs are done, and throws what the first to fail threw. */
    void finish() {
        work();
        working.awaitAdvance(working.arriveAndDeregister());
        synchronized (this) {
            if (failure instanceof Error error) {
                throw error;
            }
            if (failure instanceof RuntimeException exception) {
                throw exception;
            }
        }
    }

    private void work() {
        for (int index = next.getAndIncrement(); index < jobs; index = next.getAndIncrement()) {
            try {
                budget.checkpoint();
                job.accept(index);
            } catch (RuntimeException | Error thrown) {
                fail(index, thrown);
            }
        }
    }

    private synchronized void fail(int index, Throwable thrown) {
        next.set(jobs);
        if (index < firstFailed) {
            firstFailed = index;
            failure = thrown;
        }
    }
}
