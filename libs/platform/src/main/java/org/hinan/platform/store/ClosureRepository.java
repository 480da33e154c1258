package org.hinan.platform.store;

import java.util.List;
import org.springframework.data.jpa.repository.JpaRepository;

/** The closure table. */
public interface ClosureRepository extends JpaRepository<ClosureRow, String> {

    /** An area's closures in all its scenarios, oldest first. */
    List<ClosureRow> findByAreaIdOrderByRevision(String area);
}
