-- Adds the albums :first_album to :last_album with 100 photos each, to the members and posts of seed.sql. Each album was taken a fortnight
-- before the one that precedes it, and a fifth of them are private. The photos share 1,000 media rows, which have no files.
begin;
insert into media (id, uuid, owner_id, file_name, format, width, height, display_format, display_width, display_height, thumbnail_format,
  thumbnail_width, thumbnail_height, animated, taken_offset, camera, bytes, touched_at)
select n, gen_random_uuid(), 1, '', 'JPEG', 4000, 3000, 'JPEG', 2048, 1536, 'JPEG', 640, 480, false, 0, '', 1, now() + interval '1 day'
from generate_series(1, 1000) n on conflict do nothing;

create temporary table items on commit drop as
select 1000000 + album * 101 + place as id, 1000000 + album * 101 as album_id, album, place,
  timestamp '2025-06-01' - album * interval '14 days' + place * interval '1 hour' as taken
from generate_series(:first_album, :last_album) album, generate_series(0, 100) place;

insert into entries (id, uuid, kind, author_id, title, slug, summary, visibility, link_secret, created_at, updated_at, published_at, listed_at,
  version, announced, collection_id)
select id, gen_random_uuid(), case place when 0 then 'album' else 'photo' end, 2 + album % 20, case place when 0 then 'Sample album' else '' end, '', '',
  case album % 5 when 0 then 'PRIVATE' else 'MEMBERS' end, md5(id::text), taken, taken, taken, case place when 0 then taken + interval '100 hours' else taken end,
  1, true, nullif(album_id, id)
from items order by id;

insert into entry_texts select id, '', '' from items;
insert into albums (id, description) select id, '' from items where place = 0;
insert into photos (id, media_id, alt, album_id, dated_at, taken_month, taken_day)
select id, 1 + id % 1000, '', album_id, taken at time zone 'UTC', to_char(taken, 'YYYYMM')::integer, to_char(taken, 'MMDD')::integer from items where place > 0;
select setval(pg_get_serial_sequence('entries', 'id'), 2000000), setval(pg_get_serial_sequence('media', 'id'), 1000);
commit;
vacuum analyze;
