package org.hinan.platform.store;

import jakarta.persistence.LockModeType;
import java.util.List;
import java.util.Optional;
import org.springframework.data.jpa.repository.JpaRepository;
import org.springframework.data.jpa.repository.Lock;

/** The area table. */
public interface AreaRepository extends JpaRepository<AreaRow, String> {

    @Lock(LockModeType.PESSIMISTIC_WRITE)
    Optional<AreaRow> findLockedById(String id);

    List<AreaRow> findAllByOrderById();
}
