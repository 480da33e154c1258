alter table landmark add column welfare boolean default false not null;
alter table landmark add column address varchar;
alter table landmark add column phone varchar;
