package org.helmfree.internal.solve;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Executor;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.Semaphore;
import java.util.function.IntConsumer;
import org.helmfree.linalg.Workers;
import org.jspecify.annotations.Nullable;

/**
 * The threads of one solve. The calling thread always takes part, so work is done even if the executor is busy, and
 * threads of its own last only while a call is {@linkplain #enter under way}.
 */
final class WorkerPool implements Workers {
    private final Threads threads;
    private final Budget budget;
    private final Semaphore spare;
    private final List<Thread> started = new ArrayList<>();
    private @Nullable ExecutorService own;
    private int calls;

    WorkerPool(Threads threads, Budget budget) {
        this.threads = threads;
        this.budget = budget;
        this.spare = new Semaphore(threads.count() - 1);
    }

    Threads threads() {
        return threads;
    }

    /** As many threads from the same place, for work under another budget. */
    WorkerPool under(Budget other) {
        return new WorkerPool(threads, other);
    }

    @Override
    public int count() {
        return threads.count();
    }

    @Override
    public void forEach(int jobs, IntConsumer job) {
        if (jobs < 2 || threads.count() == 1) {
            for (int i = 0; i < jobs; i++) {
                budget.checkpoint();
                job.accept(i);
            }
            return;
        }
        JobBatch batch = new JobBatch(jobs, job, budget, spare);
        enter();
        try {
            for (int helpers = Math.min(jobs - 1, spare.availablePermits()); helpers > 0; helpers--) {
                if (!offer(batch)) {
                    break;
                }
            }
            batch.finish();
        } finally {
            leave();
        }
    }

    private boolean offer(JobBatch batch) {
        try {
            executor().execute(batch);
            return true;
        } catch (RejectedExecutionException full) {
            return false;
        }
    }

    private synchronized Executor executor() {
        Executor callers = threads.executor();
        if (callers != null) {
            return callers;
        }
        if (own == null) {
            own = Executors.newFixedThreadPool(threads.count() - 1, this::newThread);
        }
        return own;
    }

    private synchronized Thread newThread(Runnable work) {
        Thread thread = new Thread(work, "helmfree-" + (started.size() + 1));
        thread.setDaemon(true);
        started.add(thread);
        return thread;
    }

    /** Keeps the pool's own threads, once started, until the matching {@link #leave}. */
    synchronized void enter() {
        calls++;
    }

    void leave() {
        List<Thread> ending;
        synchronized (this) {
            if (--calls > 0 || own == null) {
                return;
            }
            own.shutdown();
            own = null;
            ending = List.copyOf(started);
            started.clear();
        }
        boolean interrupted = false;
        for (Thread thread : ending) {
            while (thread.isAlive()) {
                try {
                    thread.join();
                } catch (InterruptedException interruption) {
                    interrupted = true;
                }
            }
        }
        if (interrupted) {
            Thread.currentThread().interrupt();
        }
    }
}
