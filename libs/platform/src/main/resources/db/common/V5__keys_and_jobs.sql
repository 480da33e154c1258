-- Written by the platform library, in every service.

create table api_key (
    id         varchar(64) primary key,
    name       varchar not null,
    role       varchar not null,
    sha256     varchar(64) not null unique,
    created_at timestamp with time zone not null
);

create table job (
    id              varchar(64) primary key,
    kind            varchar not null,
    area_id         varchar(64) references area on delete cascade,
    scenario_id     varchar(64),
    caller          varchar not null,
    idempotency_key varchar,
    -- A hash of the whole call, to tell a retry from another call under the same key.
    fingerprint     varchar(64) not null,
    request         varchar not null,
    status          varchar not null,
    progress        double precision not null,
    -- Counts the times that a worker took the job. Only the latest may finish it.
    attempt         integer not null,
    result          varchar,
    error           varchar,
    created_at      timestamp with time zone not null,
    finished_at     timestamp with time zone,
    unique (caller, idempotency_key)
);
create index job_by_age on job (finished_at);

-- An uploaded file waits here in chunks, so that any replica can run its job.
create table job_upload (
    job_id varchar(64) not null references job on delete cascade,
    seq    integer not null,
    bytes  bytea not null,
    primary key (job_id, seq)
);

-- One db-scheduler queue for each service, in the layout that the library asks for.

create table risk_queue (
    task_name            varchar not null,
    task_instance        varchar not null,
    task_data            bytea,
    execution_time       timestamp with time zone not null,
    picked               boolean not null,
    picked_by            varchar,
    last_success         timestamp with time zone,
    last_failure         timestamp with time zone,
    consecutive_failures integer,
    last_heartbeat       timestamp with time zone,
    version              bigint not null,
    priority             smallint,
    primary key (task_name, task_instance)
);

create table route_queue (
    task_name            varchar not null,
    task_instance        varchar not null,
    task_data            bytea,
    execution_time       timestamp with time zone not null,
    picked               boolean not null,
    picked_by            varchar,
    last_success         timestamp with time zone,
    last_failure         timestamp with time zone,
    consecutive_failures integer,
    last_heartbeat       timestamp with time zone,
    version              bigint not null,
    priority             smallint,
    primary key (task_name, task_instance)
);

create table shelter_queue (
    task_name            varchar not null,
    task_instance        varchar not null,
    task_data            bytea,
    execution_time       timestamp with time zone not null,
    picked               boolean not null,
    picked_by            varchar,
    last_success         timestamp with time zone,
    last_failure         timestamp with time zone,
    consecutive_failures integer,
    last_heartbeat       timestamp with time zone,
    version              bigint not null,
    priority             smallint,
    primary key (task_name, task_instance)
);

create table restoration_queue (
    task_name            varchar not null,
    task_instance        varchar not null,
    task_data            bytea,
    execution_time       timestamp with time zone not null,
    picked               boolean not null,
    picked_by            varchar,
    last_success         timestamp with time zone,
    last_failure         timestamp with time zone,
    consecutive_failures integer,
    last_heartbeat       timestamp with time zone,
    version              bigint not null,
    priority             smallint,
    primary key (task_name, task_instance)
);
