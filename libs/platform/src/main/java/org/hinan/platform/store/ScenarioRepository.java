package org.hinan.platform.store;

import java.util.List;
import org.springframework.data.jpa.repository.JpaRepository;

/** The scenario table. */
public interface ScenarioRepository extends JpaRepository<ScenarioRow, ScenarioRow.Key> {

    List<ScenarioRow> findByAreaIdOrderById(String area);
}
