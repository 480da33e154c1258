package org.hinan.bench.harness;

/** A set of figures. Any class under {@code org.hinan.bench} that implements this is found and run. */
public interface Benchmark {

    /** The word that chooses it on the command line. */
    String name();

    /** What it measures, in a line. */
    String title();

    /** Measures, checks the answers, and adds a row for each figure. */
    void run(Lab lab, Report report) throws Exception;
}
