package org.hinan.platform.store;

import java.util.List;
import org.springframework.data.jpa.repository.JpaRepository;
import org.springframework.data.jpa.repository.Query;

/** The closure table. */
public interface ClosureRepository extends JpaRepository<ClosureRow, String> {

    /** An area's closures in all its scenarios, oldest first. */
    List<ClosureRow> findByAreaIdOrderByRevision(String area);

    /** The areas with a drawing that is still placed as release 1.0.0 placed it. */
    @Query("select distinct areaId from ClosureRow where extent = 'STREET_LEVEL'")
    List<String> findAreasPlacedByOldRule();
}
