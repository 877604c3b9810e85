create table posts (
    id           bigint primary key references entries on delete cascade,
    content      varchar not null,
    content_html varchar not null,
    characters   integer not null
);

-- What imports have brought, so that a second run brings none of it again.
create table post_sources (
    id      bigint primary key references entries on delete cascade,
    source  varchar not null unique,
    version bigint not null
);

create table picture_sources (
    id     bigint primary key references media on delete cascade,
    source varchar not null
);
create index picture_sources_by_source on picture_sources (source);

create table old_addresses (
    address varchar primary key,
    post_id bigint not null references entries on delete cascade
);
create index old_addresses_of_post on old_addresses (post_id);
