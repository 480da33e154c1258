-- Replacing the view keeps its grants, and allows new columns only at its end.
create or replace view gis_shelters as
select s.risk_revision * 100000000 + h.seq as fid,
       h.area_id as area,
       h.id,
       h.name,
       h.capacity,
       translate(lower(h.kind), '_', '-') as kind,
       lower(h.status) as status,
       translate(lower(h.hazards), '_', '-') as hazards,
       h.assumed,
       h.geometry,
       h.welfare,
       h.address,
       h.phone
from shelter h
join scenario s on s.area_id = h.area_id and s.id = 'default';

comment on column gis_shelters.welfare is 'True if it is kept for people with needs.';
