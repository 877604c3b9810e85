alter table comments add column reply_to bigint references comments on delete set null;
create index comments_by_reply on comments (reply_to);
alter table comments add column edited_at timestamp with time zone;
