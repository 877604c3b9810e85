-- A member without a language reads in the browser's, or else in the site's.
alter table users add column language varchar;
alter table site_profile add column language varchar default 'en' not null;
