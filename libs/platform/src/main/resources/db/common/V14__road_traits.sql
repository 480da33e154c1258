-- The names of a link's traits, such as FORD, joined by commas.
alter table link add column traits varchar default '' not null;

alter table landmark add column english_name varchar;
