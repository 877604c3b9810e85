-- Null means that no admin has chosen, so an upgraded site stays open.
alter table site_profile add column privacy varchar;
alter table site_profile add column default_visibility varchar;
alter table site_profile add column hidden_blueprints varchar default '' not null;

create index entries_by_link_secret on entries (link_secret);

-- The last value of COMMONPLACE_PRIVACY, for a node or a restored site that lacks the setting.
alter table site_profile add column privacy_setting varchar;
