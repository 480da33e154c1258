-- The routes of a plan that chose its own streets, for 1,000 seats a row. StoredWays has the format.
create table planned_way (
    assignment_id varchar(64) not null references assignment on delete cascade,
    block         integer not null,
    ways          bytea not null,
    primary key (assignment_id, block)
);
