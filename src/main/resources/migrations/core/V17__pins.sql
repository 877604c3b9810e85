-- An entry with this time is pinned to the home page.
alter table entries add column pinned_at timestamp with time zone;
create index entries_pinned on entries (pinned_at);
