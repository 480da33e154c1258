package org.hinan.platform.audit;

/** What an entry of the audit log records. The names are stored, so none may change. */
public enum Action {
    AREA_DELETED,
    SCENARIO_DELETED,
    CLOSURE_ADDED,
    CLOSURE_LIFTED,
    BUILDING_CORRECTED,
    LINK_CORRECTED,
    DAMAGE_DELETED,
    SHELTER_REPORTED,
    SHELTER_CORRECTED,
    SHELTER_DELETED,
    PLAN_PUBLISHED,
    PLAN_WITHDRAWN,
    EVACUEES_PURGED,
    /** An import, a scenario or a plan, recorded when it is stored. */
    JOB_SUCCEEDED,
    KEY_MADE,
    KEY_REVOKED
}
