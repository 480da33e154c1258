-- Written by shelter-assign-service. The reports are JSON, and never change.

create table simulation (
    id         varchar(64) primary key,
    area_id    varchar(64) not null references area on delete cascade,
    created_at timestamp with time zone not null,
    report     varchar not null
);
create index simulation_by_area on simulation (area_id, created_at);

-- A replay keeps its own copy of each link's line, so that it still plays after the roads are imported again.
create table simulation_replay (
    simulation_id varchar(64) primary key references simulation on delete cascade,
    links         varchar not null
);

create table comparison (
    id         varchar(64) primary key,
    area_id    varchar(64) not null references area on delete cascade,
    created_at timestamp with time zone not null,
    report     varchar not null
);
create index comparison_by_area on comparison (area_id, created_at);
