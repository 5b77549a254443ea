package org.helmfree.linalg;

import java.util.function.IntConsumer;

/** The threads that may work on one solve. */
public interface Workers {
    /** The calling thread alone. */
    Workers SERIAL = new Workers() {
        @Override
        public int count() {
            return 1;
        }

        @Override
        public void forEach(int jobs, IntConsumer job) {
            for (int i = 0; i < jobs; i++) {
                job.accept(i);
            }
        }
    };

    /** How many threads there are. Results must not depend on it. */
    int count();

    /**
     * Runs {@code job} for each index below {@code jobs}, and returns when all are done. Calls may be nested. If jobs
     * throw, the exception of the lowest index is thrown here.
     */
    void forEach(int jobs, IntConsumer job);
}
