package org.hinan.platform.job;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CancellationException;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;

/** Keeps a job's file in the database, a chunk at a time, so that no file is ever whole in memory. */
@Component
class UploadStore {

    /** The embedded database copies a whole page of rows for each write, so large chunks can exhaust a small heap. */
    private static final int CHUNK_BYTES = 64 << 10;

    private final JdbcClient database;

    UploadStore(JdbcClient database) {
        this.database = database;
    }

    void save(String job, Path file) {
        try (InputStream in = Files.newInputStream(file)) {
            int seq = 0;
            for (byte[] chunk = in.readNBytes(CHUNK_BYTES); chunk.length > 0; chunk = in.readNBytes(CHUNK_BYTES)) {
                database.sql("insert into job_upload (job_id, seq, bytes) values (?, ?, ?)")
                        .params(job, seq++, chunk)
                        .update();
            }
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    /** Writes a job's file to a temporary one, which the caller deletes. Null if the job has none. */
    @Nullable
    Path restore(String job) throws IOException {
        int chunks = database.sql("select count(*) from job_upload where job_id = ?")
                .param(job)
                .query(Integer.class)
                .single();
        if (chunks == 0) {
            return null;
        }
        Path file = Files.createTempFile("hinan-job", null);
        try (OutputStream out = Files.newOutputStream(file)) {
            for (int seq = 0; seq < chunks; seq++) {
                out.write(database.sql("select bytes from job_upload where job_id = ? and seq = ?")
                        .params(job, seq)
                        .query((row, number) -> row.getBytes(1))
                        .optional()
                        .orElseThrow(CancellationException::new));
            }
        } catch (IOException | RuntimeException failure) {
            Files.delete(file);
            throw failure;
        }
        return file;
    }

    /** Drops the file of a job, if the job has ended. */
    void drop(String job) {
        List<Integer> chunks = database.sql(
                        "select seq from job_upload where job_id in (select id from job where id = ? and finished_at is not null)")
                .param(job)
                .query((row, number) -> row.getInt(1))
                .list();
        // One at a time, since the embedded database holds in memory all that one statement deletes.
        for (int seq : chunks) {
            database.sql("delete from job_upload where job_id = ? and seq = ?")
                    .params(job, seq)
                    .update();
        }
    }
}
