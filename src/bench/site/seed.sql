-- Adds the members :first_member to :last_member and the posts :first_post to :last_post of :words words, the same each time.
-- A member's token and session are 'token-ID' and 'session-ID'. Words follow Zipf's law, as in real text.
set synchronous_commit = off;
set work_mem = '256MB';
set maintenance_work_mem = '1GB';
set jit = off;
select setseed(0.5);

create function pg_temp.word(rank integer) returns text language sql immutable
  as $$ select 'z' || translate(rank::text, '0123456789', 'bcfhkmnprt') || 'q' $$;
create function pg_temp.hash(secret text) returns text language sql immutable
  as $$ select translate(encode(sha256(secret::bytea), 'base64'), '+/=', '-_') $$;

begin;
insert into users (id, username, username_key, email, email_key, email_verified, password_hash, display_name, bio, admin, disabled, created_at)
select n, 'sample' || n, 'sample' || n, n || '@example.org', n || '@example.org', false, '', 'Sample ' || n, '', n = 1, false, now()
from generate_series(:first_member, :last_member) n;

insert into credentials (user_id, kind, secret_hash, label, created_at, last_used_at, expires_at)
select n, upper(kind), pg_temp.hash(kind || '-' || n), 'Benchmark', now(), now(), now() + interval '1 day'
from generate_series(:first_member, :last_member) n, unnest(array['token', 'session']) kind;

-- Everyone follows 20 others, so the larger the site, the smaller the share of it that is in a timeline.
delete from follows;
insert into follows (follower_id, followed_id, accepted, created_at)
select n, (n + k * (:last_member / 21) - 1) % :last_member + 1, k % 2 = 0, now()
from generate_series(1, :last_member) n, generate_series(1, 20) k;

create temporary table texts on commit drop as
select n as id, string_agg(pg_temp.word(floor(power(20000, random()))::integer), ' ') as words
from generate_series(:first_post, :last_post) n, generate_series(1, :words) group by n;

insert into entries (id, uuid, kind, author_id, title, slug, summary, visibility, link_secret, created_at, updated_at, published_at, version, announced, tag_line)
select id, gen_random_uuid(), 'post', 1 + floor(random() * :last_member), 'Sample post ' || id, 'sample-post-' || id, left(words, 239) || '…',
  case id % 20 when 3 then 'PRIVATE' when 7 then 'FOLLOWERS' when 11 then 'MEMBERS' when 15 then 'MEMBERS' else 'PUBLIC' end,
  md5(id::text), time, time, time, 1, true, 'topic-0-' || id % 7 || ' topic-1-' || id % 37
from texts, lateral (select timestamptz '2020-01-01Z' + id * interval '2 minutes' as time) t order by id;

-- An earlier release, which is seeded for comparison, lacks this column.
do $$ begin update entries set listed_at = published_at where listed_at is null; exception when undefined_column then null; end $$;

-- Each member has a group with their accepted followers, and half of what is for followers goes to it. So a release without groups shows the same.
do $$ begin
  delete from group_members;
  insert into member_groups (id, name, created_at) select id, 'Sample group ' || id, now() from users on conflict do nothing;
  insert into group_members (group_id, user_id, manager) select id, id, true from users union all select followed_id, follower_id, false from follows where accepted;
  update entries set visibility = 'GROUPS', group_line = author_id where id % 40 = 7 and visibility = 'FOLLOWERS';
  insert into entry_groups (entry_id, group_id) select id, author_id from entries where visibility = 'GROUPS' on conflict do nothing;
exception when undefined_table then null; end $$;

insert into posts select id, words, '<p>' || words || '</p>', 2 * length(words) + 7 from texts;
insert into entry_texts select id, words, '' from texts;
insert into entry_tags select id, place, 'topic-' || place || '-' || id % (7 + 30 * place) from texts, generate_series(0, 1) place;

insert into likes (entry_id, user_id, created_at) select id, 1 + (id + k * 7) % :last_member, now() from texts, generate_series(1, id % 5) k;
insert into comments (entry_id, author_id, guest, content, content_html, created_at)
select id, 1 + (id + k) % :last_member, '', 'Sample comment', '<p>Sample comment</p>', now() from texts, generate_series(1, id % 3) k;

-- Building the search table's indexes afterwards is several times faster than keeping them up.
create temporary table rebuild on commit drop as
select format('drop index %I', indexname) as before, indexdef as after from pg_indexes where tablename = 'search_terms' and indexname not like '%_pkey'
union all select format('alter table search_terms drop constraint %I', conname), format('alter table search_terms add constraint %I %s', conname, pg_get_constraintdef(oid))
from pg_constraint where conrelid = 'search_terms'::regclass;
select before from rebuild \gexec
select exists (select from information_schema.columns where table_name = 'search_terms' and column_name = 'word') as has_words \gset
insert into search_terms select term, id, weight
\if :has_words
  , term::bytea
\endif
from texts, lateral (select term, ceil(1000 * count(*) / (count(*) + 0.66)) as weight from unnest(string_to_array(words, ' ')) term group by term) t;
select after from rebuild \gexec

select setval(pg_get_serial_sequence('users', 'id'), :last_member), setval(pg_get_serial_sequence('entries', 'id'), :last_post);
commit;
vacuum analyze;
checkpoint;
