package org.mosaig.cluster;

/** Decides where tasks run, which never changes their results. Unless it says otherwise, all run on Spark. */
interface Placement extends AutoCloseable {
    /** Spark, once it has started. */
    Cluster cluster();

    /** Whether the calling thread should run the next of a job's remaining tasks itself. */
    default boolean runsHere(int tasksLeft, long microsEach) {
        return false;
    }

    /** See {@link org.mosaig.engine.Engine#cores}. */
    default int cores() {
        return cluster().cores();
    }

    default void ranHere(long micros) {}

    /** See {@link org.mosaig.engine.Engine#expect}. */
    default void expect(long micros) {}

    @Override
    default void close() {}

    /** Everything on the master that the settings name, which is started at once. */
    static Placement on(SparkSettings settings) {
        Startup startup = new Startup(settings);
        return new Placement() {
            @Override
            public Cluster cluster() {
                return startup.await();
            }

            @Override
            public void close() {
                startup.close();
            }
        };
    }
}
