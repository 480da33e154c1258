-- Written by risk-map-service.

-- Revisions come from one sequence, so that none repeats even when an area is deleted and made again.
create sequence revision;

create table area (
    id               varchar(64) primary key,
    name             varchar not null,
    fictional        boolean not null,
    from_osm         boolean not null,
    west             double precision,
    south            double precision,
    east             double precision,
    north            double precision,
    node_count       integer not null,
    -- The first changes with any link, and the second only when the roads are replaced.
    network_revision bigint not null,
    roads_revision   bigint not null
);

-- In every layer, seq numbers an area's rows from 0 in the order of their file.
create table link (
    area_id         varchar(64) not null references area on delete cascade,
    seq             integer not null,
    id              varchar not null,
    from_node       varchar not null,
    to_node         varchar not null,
    name            varchar,
    english_name    varchar,
    road_class      varchar not null,
    width           double precision,
    speed_kmh       double precision,
    level           varchar not null,
    -- Sets of modes, as bits: 1 walk, 2 wheelchair, 4 drive.
    modes           integer not null,
    private_modes   integer not null,
    stopped_at_from integer not null,
    stopped_at_to   integer not null,
    walk_direction  varchar not null,
    drive_direction varchar not null,
    geometry        geometry(linestring, 4326) not null,
    primary key (area_id, seq)
);

create table building (
    area_id    varchar(64) not null references area on delete cascade,
    seq        integer not null,
    id         varchar not null,
    storeys    integer,
    height     double precision,
    structure  varchar,
    year_built integer,
    used_as    varchar,
    geometry   geometry(geometry, 4326) not null,
    primary key (area_id, seq)
);

create table landmark (
    area_id  varchar(64) not null references area on delete cascade,
    seq      integer not null,
    id       varchar not null,
    name     varchar,
    kind     varchar not null,
    capacity integer,
    geometry geometry(geometry, 4326) not null,
    primary key (area_id, seq)
);

create table scenario (
    area_id       varchar(64) not null references area on delete cascade,
    id            varchar(64) not null,
    parameters    varchar not null,
    -- What the risk map rests on, as JSON: how many of its inputs were assumed.
    inputs        varchar not null,
    risk_revision bigint not null,
    -- Changes with the network, the risk map and the closures.
    revision      bigint not null,
    primary key (area_id, id)
);

-- A link with no row here has no risk.
create table link_risk (
    area_id           varchar(64) not null,
    scenario_id       varchar(64) not null,
    link_seq          integer not null,
    debris_count      integer not null,
    block_probability double precision,
    risk              double precision not null,
    impassable        boolean not null,
    -- Parallel arrays: which building reaches the link from which metre to which, and the risk that it adds.
    reach_buildings   integer array not null,
    reach_starts      double precision array not null,
    reach_ends        double precision array not null,
    reach_risks       double precision array not null,
    primary key (area_id, scenario_id, link_seq),
    foreign key (area_id, scenario_id) references scenario on delete cascade
);

create table closure (
    id           varchar(64) primary key,
    area_id      varchar(64) not null references area on delete cascade,
    -- Null for a real report, which holds in every scenario.
    scenario_id  varchar(64),
    revision     bigint not null,
    effect       varchar not null,
    repair_days  double precision,
    reason       varchar,
    created_at   timestamp with time zone not null,
    -- The lines of the links named, or the shape that was drawn. It finds the closure's place on new roads.
    extent       varchar not null,
    geometry     geometry(geometry, 4326) not null,
    -- Parallel arrays: which link is affected from which metre to which.
    piece_links  integer array not null,
    piece_starts double precision array not null,
    piece_ends   double precision array not null,
    foreign key (area_id, scenario_id) references scenario on delete cascade
);
create index closure_by_area on closure (area_id, revision);
