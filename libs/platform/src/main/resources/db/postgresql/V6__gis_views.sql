-- Views for desktop GIS. Each is a join, so PostgreSQL refuses writes to it.
--
-- A GIS wants one integer that tells rows apart. No two risk maps share a revision, so fid is that of a scenario
-- followed by the row's number. Unlike row_number(), this lets a filter skip the rows of other areas.
-- The scenario's JSON is read in a materialized step, or it would be parsed again for each row. PostgreSQL cannot
-- read an escaped NUL, and one in the name of a road class would otherwise break the view for every area.

create view gis_links as
with settings as materialized (
    select area_id, id, risk_revision,
           document ->> 'model' as model,
           (document -> 'defaults' -> 'widths')::jsonb as widths
    from scenario, cast(replace(parameters, '\u0000', '\u0020') as json) as document
), affected as (
    select s.area_id, s.id as scenario_id, piece.link_seq, bool_or(c.effect = 'CLOSED') as closed
    from closure c
    join scenario s on s.area_id = c.area_id and s.id = coalesce(c.scenario_id, s.id)
    cross join unnest(c.piece_links) as piece (link_seq)
    group by s.area_id, s.id, piece.link_seq
)
select s.risk_revision * 100000000 + l.seq as fid,
       l.area_id as area,
       s.id as scenario,
       l.id,
       l.from_node,
       l.to_node,
       l.name,
       l.road_class,
       st_length(l.geometry::geography) as length,
       coalesce(l.width, (s.widths ->> l.road_class)::double precision, (s.widths ->> 'other')::double precision) as width,
       l.width is null as width_assumed,
       l.level = 'TUNNEL' as tunnel,
       l.level = 'BRIDGE' as bridge,
       l.modes & 1 <> 0 as walkable,
       l.modes & 4 <> 0 as drivable,
       coalesce(r.debris_count, 0) as debris_count,
       case when s.model <> 'count' then coalesce(r.block_probability, 0) end as block_probability,
       coalesce(r.risk, 0) as risk,
       coalesce(r.impassable, false) as impassable,
       coalesce(a.closed, false) as closed,
       case when a.closed then 'closed' when not a.closed then 'one-lane' end as effect,
       l.geometry
from link l
join settings s on s.area_id = l.area_id
left join link_risk r on r.area_id = l.area_id and r.scenario_id = s.id and r.link_seq = l.seq
left join affected a on a.area_id = l.area_id and a.scenario_id = s.id and a.link_seq = l.seq;

comment on view gis_links is 'The risk map: a row for each link under each scenario. Filter by area and scenario.';
comment on column gis_links.length is 'Metres.';
comment on column gis_links.width is 'Metres: as stated, or else the scenario''s default for the road class.';
comment on column gis_links.debris_count is 'The wooden buildings whose debris can reach the centreline.';
comment on column gis_links.block_probability is 'The chance that debris blocks the link. Null under the count model.';
comment on column gis_links.risk is 'What walking the whole link adds to a route.';
comment on column gis_links.impassable is 'Narrower than the passage width even with no debris.';
comment on column gis_links.closed is 'A closure stops everyone on some part of the link.';
comment on column gis_links.effect is 'The worst effect of any closure on the link: closed or one-lane.';

create view gis_buildings as
with settings as materialized (
    select area_id, risk_revision,
           (document -> 'defaults' ->> 'storeyHeight')::double precision as storey_height,
           (document -> 'defaults' ->> 'storeys')::integer as storeys,
           (document -> 'defaults' ->> 'woodenUpTo')::integer as wooden_up_to
    from scenario, cast(replace(parameters, '\u0000', '\u0020') as json) as document
    where id = 'default'
)
select s.risk_revision * 100000000 + b.seq as fid,
       b.area_id as area,
       b.id,
       taken.storeys,
       case when coalesce(b.structure = 'WOOD', taken.storeys <= s.wooden_up_to) then 'wood' else 'non-wood' end as structure,
       b.year_built as year,
       concat_ws(',',
                 case when b.storeys is null then 'storeys' end,
                 case when b.structure is null then 'structure' end,
                 case when b.year_built is null then 'year' end) as assumed,
       st_multi(b.geometry)::geometry(multipolygon, 4326) as geometry
from building b
join settings s on s.area_id = b.area_id
cross join lateral (
    select case
               when b.storeys is not null then b.storeys
               when b.height is null then s.storeys
               else greatest(1, floor(b.height / s.storey_height + 0.5))::integer
           end as storeys
) taken;

comment on view gis_buildings is 'Buildings, with the assumptions of the default scenario filled in.';
comment on column gis_buildings.assumed is 'The fields that the source did not state, joined with commas.';

create view gis_shelters as
select s.risk_revision * 100000000 + h.seq as fid,
       h.area_id as area,
       h.id,
       h.name,
       h.capacity,
       translate(lower(h.kind), '_', '-') as kind,
       lower(h.status) as status,
       translate(lower(h.hazards), '_', '-') as hazards,
       h.assumed,
       h.geometry
from shelter h
join scenario s on s.area_id = h.area_id and s.id = 'default';

comment on view gis_shelters is 'Shelters, whatever their status.';
comment on column gis_shelters.capacity is 'Persons. Null if unknown.';
comment on column gis_shelters.hazards is 'Those it is fit for, joined with commas. Null if the source has no marks, which counts as fit for all.';
comment on column gis_shelters.assumed is 'What was estimated or defaulted. The word shelter means that nobody designated the place.';

create view gis_districts as
select s.risk_revision * 100000000 + d.seq as fid,
       d.area_id as area,
       d.id,
       d.name,
       d.population,
       st_multi(d.geometry)::geometry(multipolygon, 4326) as geometry
from district d
join scenario s on s.area_id = d.area_id and s.id = 'default';

comment on view gis_districts is 'Districts.';
comment on column gis_districts.population is 'Persons. Null if unknown.';

create view gis_closures as
select c.revision as fid,
       a.id as area,
       c.scenario_id as scenario,
       c.id,
       translate(lower(c.effect), '_', '-') as effect,
       c.repair_days,
       c.reason,
       c.created_at,
       c.geometry
from closure c
join area a on a.id = c.area_id;

comment on view gis_closures is 'Closures in force, of every shape. A null scenario marks a real report, which holds in all.';

-- A GIS layer has one kind of geometry. st_collectionextract takes 1 for points, 2 for lines and 3 for polygons.
create view gis_closure_points as
select fid, area, scenario, id, effect, repair_days, reason, created_at,
       st_multi(st_collectionextract(geometry, 1))::geometry(multipoint, 4326) as geometry
from gis_closures
where not st_isempty(st_collectionextract(geometry, 1));

create view gis_closure_lines as
select fid, area, scenario, id, effect, repair_days, reason, created_at,
       st_multi(st_collectionextract(geometry, 2))::geometry(multilinestring, 4326) as geometry
from gis_closures
where not st_isempty(st_collectionextract(geometry, 2));

create view gis_closure_zones as
select fid, area, scenario, id, effect, repair_days, reason, created_at,
       st_multi(st_collectionextract(geometry, 3))::geometry(multipolygon, 4326) as geometry
from gis_closures
where not st_isempty(st_collectionextract(geometry, 3));

comment on view gis_closure_points is 'Closures drawn as points. A null scenario marks a real report.';
comment on view gis_closure_lines is 'Closures drawn as lines, or given as links. A null scenario marks a real report.';
comment on view gis_closure_zones is 'Closures drawn as polygons. A null scenario marks a real report.';
