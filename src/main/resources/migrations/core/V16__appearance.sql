-- An empty accent means the default colour. A version is part of an address, so that browsers load what has changed.
alter table site_profile add column accent varchar default '' not null;
alter table site_profile add column css varchar default '' not null;
alter table site_profile add column css_version varchar default '' not null;

-- An empty version means that the site has no logo.
alter table site_profile add column logo_version varchar default '' not null;
alter table site_profile add column logo_width integer default 0 not null;
alter table site_profile add column logo_light boolean default false not null;

-- The logo belongs to no member and to no entry, so its copies are rows here and not media files.
create table logo_images (
    name    varchar primary key,
    content bytea not null
);
