-- It is no foreign key, because a restore inserts rows by id, and a photo can be older than its album.
alter table entries add column collection_id bigint;
create index entries_of_collection on entries (collection_id);

-- The publishing time, or when something was last added to a collection.
alter table entries add column listed_at timestamp with time zone;
update entries set listed_at = published_at;
create index entries_listed on entries (listed_at desc, id desc);
create index entries_listed_by_author on entries (author_id, listed_at desc, id desc);

alter table notifications add column addition boolean default false not null;
