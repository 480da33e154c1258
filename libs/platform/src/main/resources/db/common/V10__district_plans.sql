-- Written by shelter-assign-service. The summary and the result are JSON, and never change.

create table district_plan (
    id                 varchar(64) primary key,
    area_id            varchar(64) not null references area on delete cascade,
    scenario_id        varchar(64) not null,
    created_at         timestamp with time zone not null,
    -- Of the layer that the plan was made from.
    districts_revision bigint not null,
    summary            varchar not null,
    result             varchar not null
);
create index district_plan_by_area on district_plan (area_id, created_at);

-- A plan keeps its own copy of the districts, so that phones follow it unchanged after the layer is imported again.
create table planned_district (
    plan_id     varchar(64) not null references district_plan on delete cascade,
    seq         integer not null,
    district_id varchar not null,
    -- Well-known binary, in WGS 84.
    outline     bytea not null,
    -- The metres to each of the plan's shelters, as big-endian 64-bit floats. Empty for a district that is left out.
    walks       bytea not null,
    primary key (plan_id, seq)
);

-- Either an assignment is published, or one plan from the front of a district plan.
alter table publication alter column assignment_id drop not null;
alter table publication add column district_plan_id varchar(64);
alter table publication add foreign key (district_plan_id) references district_plan on delete cascade;
alter table publication add column plan_index integer;
