-- Written by restoration-service.

create table restoration (
    id          varchar(64) primary key,
    area_id     varchar(64) not null references area on delete cascade,
    scenario_id varchar(64) not null,
    created_at  timestamp with time zone not null,
    result      varchar not null
);
create index restoration_by_area on restoration (area_id, created_at);
