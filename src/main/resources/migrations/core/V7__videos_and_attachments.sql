alter table media add column type varchar default 'PICTURE' not null;
alter table media add column state varchar default 'READY' not null;
alter table media add column failure varchar;
alter table media add column duration_millis bigint default 0 not null;

-- The SHA-256 of the original. It is empty for avatars, and for pictures from before this migration.
alter table media add column checksum varchar default '' not null;
create index media_by_checksum on media (checksum, owner_id, file_name);
