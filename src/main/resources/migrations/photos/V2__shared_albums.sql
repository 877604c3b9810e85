alter table albums add column shared boolean default false not null;
alter table albums add column cover_id bigint;
alter table albums add column photo_order varchar default 'OLDEST' not null;

alter table photos add column place bigint default 0 not null;
create index photos_as_arranged on photos (album_id, place, id);

-- The widest audience that an album may give the photo. It is null while that is the photo's own audience.
alter table photos add column ceiling_visibility varchar;
alter table photos add column ceiling_groups varchar default '' not null;

-- From here on dated_at is the time on the camera's clock, written as if it were UTC.
update photos set dated_at = dated_at + interval '1' second * (select m.taken_offset from media m where m.id = photos.media_id);

-- Such as 202407 and 701 for 1 July 2024.
alter table photos add column taken_month integer default 0 not null;
alter table photos add column taken_day integer default 0 not null;
update photos set
    taken_month = extract(year from (dated_at at time zone 'UTC')) * 100 + extract(month from (dated_at at time zone 'UTC')),
    taken_day = extract(month from (dated_at at time zone 'UTC')) * 100 + extract(day from (dated_at at time zone 'UTC'));
create index photos_by_day on photos (taken_day);

-- H2 reads an index in one direction only.
create index photos_newest on photos (dated_at desc, id desc);
create index photos_oldest on photos (dated_at, id);

update entries set collection_id = (select p.album_id from photos p where p.id = entries.id) where kind = 'photo';
