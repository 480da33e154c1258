-- Written by restoration-service.

-- The request as JSON, from which a later day is planned anew.
alter table restoration add column request varchar;

-- An imported table of damage, as a JSON list. It is small, and is always read and replaced whole.
create table damage (
    area_id varchar(64) primary key references area on delete cascade,
    sites   varchar not null
);
