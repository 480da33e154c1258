alter table shelter add column welfare boolean default false not null;
alter table shelter add column address varchar;
alter table shelter add column phone varchar;

alter table party add column profile varchar default 'WALK' not null;
alter table party add column needs boolean default false not null;

alter table seat add column profile varchar default 'WALK' not null;
alter table seat add column needs boolean default false not null;

alter table evacuee add column needs boolean default false not null;
