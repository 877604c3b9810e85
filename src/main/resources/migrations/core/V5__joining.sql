alter table invites add column label varchar default '' not null;
alter table invites add column uses integer default 1 not null;
alter table invites add column uses_left integer default 1 not null;
alter table invites add column group_line varchar default '' not null;

alter table credentials add column remembered boolean default false not null;

alter table users add column time_zone varchar;
