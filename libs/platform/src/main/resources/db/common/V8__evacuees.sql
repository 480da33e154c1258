-- Written by shelter-assign-service.

-- Changes whenever phones must read the plan afresh.
alter table publication add column revision bigint default 0 not null;

-- Whoever changes an area's tallies or evacuees first raises this revision, and so holds the row's lock.
create table ledger (
    area_id  varchar(64) primary key references area on delete cascade,
    revision bigint not null,
    -- How often the registrations have been purged on request.
    purges   bigint default 0 not null
);

-- It outlives the shelter's own row, which each import replaces, and so notes which shelter it was opened for.
create table tally (
    id          varchar(64) primary key,
    area_id     varchar(64) not null references ledger on delete cascade,
    shelter_id  varchar not null,
    name        varchar not null,
    lon         double precision not null,
    lat         double precision not null,
    occupancy   integer not null,
    -- The sizes of the evacuees here whose held_until is not null, added up.
    held        integer not null,
    -- What staff have reported, if anything.
    status      varchar,
    capacity    integer
);
create index tally_by_area on tally (area_id);

create table evacuee (
    id             varchar(64) primary key,
    area_id        varchar(64) not null references ledger on delete cascade,
    token_hash     varchar(64) not null unique,
    retry_hash     varchar(64) unique,
    retry_salt     varchar(64),
    -- A keyed hash of the address. Null for a caller on the server's own machine.
    client         varchar(64),
    size           integer not null,
    profile        varchar not null,
    lon            double precision not null,
    lat            double precision not null,
    located_at     timestamp with time zone not null,
    arrived        boolean not null,
    tally_id       varchar(64) not null,
    held_until     timestamp with time zone,
    no_room        boolean not null,
    -- Pieces of links, as "link from to" joined with commas.
    way            varchar not null,
    roads_revision bigint not null,
    issued_at      timestamp with time zone not null,
    -- The tally that the last answer to the phone named.
    told_tally_id  varchar(64) not null,
    -- When tally_id was set, and the least walk in metres that has been left since.
    given_at       timestamp with time zone not null,
    shortest       double precision not null
);
create index evacuee_by_hold on evacuee (tally_id, held_until);
create index evacuee_by_client on evacuee (client, tally_id);
create index evacuee_by_age on evacuee (area_id, located_at);

-- Arrivals that only a phone vouches for. They count towards its address's share until staff count the shelter.
create table claimed_arrival (
    tally_id   varchar(64) not null references tally on delete cascade,
    client     varchar(64) not null,
    persons    integer not null,
    claimed_at timestamp with time zone not null
);
create index claimed_arrival_by_client on claimed_arrival (tally_id, client);
