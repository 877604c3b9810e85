-- An entry with this time is in its author's bin.
alter table entries add column deleted_at timestamp with time zone;
create index entries_in_trash on entries (deleted_at);
