-- The whole word in UTF-8, before stemming. It is binary, because a range of texts would depend on the database's collation.
alter table search_terms add column word bytea;
create index search_terms_by_word on search_terms (word);

-- This job fills the new column, and renders stored texts again.
insert into jobs (type, subject, attempts, last_error, created_at, run_at)
select 'refresh.texts', '0', 0, '', current_timestamp, current_timestamp from site_profile where exists (select 1 from users);
