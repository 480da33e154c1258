-- Written by shelter-assign-service.

create table layer_revision (
    area_id  varchar(64) not null references area on delete cascade,
    layer    varchar not null,
    revision bigint not null,
    primary key (area_id, layer)
);

create table shelter (
    area_id  varchar(64) not null references area on delete cascade,
    seq      integer not null,
    id       varchar not null,
    name     varchar not null,
    capacity integer,
    kind     varchar not null,
    status   varchar not null,
    -- Comma-separated words. Null hazards means that the source had no marks.
    hazards  varchar,
    assumed  varchar not null,
    geometry geometry(point, 4326) not null,
    grounds  geometry(geometry, 4326),
    primary key (area_id, seq)
);

create table district (
    area_id    varchar(64) not null references area on delete cascade,
    seq        integer not null,
    id         varchar not null,
    name       varchar not null,
    population integer,
    geometry   geometry(geometry, 4326) not null,
    primary key (area_id, seq)
);

create table party (
    area_id  varchar(64) not null references area on delete cascade,
    seq      integer not null,
    id       varchar not null,
    size     integer not null,
    speed    double precision not null,
    assumed  varchar not null,
    geometry geometry(point, 4326) not null,
    primary key (area_id, seq)
);

create table assignment (
    id          varchar(64) primary key,
    area_id     varchar(64) not null references area on delete cascade,
    -- No foreign key: a published plan outlives the what-if that it was made in.
    scenario_id varchar(64) not null,
    created_at  timestamp with time zone not null,
    summary     varchar not null
);
create index assignment_by_area on assignment (area_id, created_at);

-- A plan keeps its own copy of each party, so that it still serves after the people are imported again.
create table seat (
    assignment_id varchar(64) not null references assignment on delete cascade,
    seq           integer not null,
    party_id      varchar not null,
    lon           double precision not null,
    lat           double precision not null,
    size          integer not null,
    shelter_id    varchar,
    seconds       double precision,
    risk          double precision,
    reason        varchar,
    primary key (assignment_id, seq)
);

create table publication (
    area_id       varchar(64) primary key references area on delete cascade,
    assignment_id varchar(64) not null references assignment on delete cascade,
    drill         boolean not null,
    published_at  timestamp with time zone not null
);
