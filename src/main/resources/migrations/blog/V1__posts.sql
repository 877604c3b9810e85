create table posts (
    id           bigint primary key references entries on delete cascade,
    content      varchar not null,
    content_html varchar not null,
    characters   integer not null
);
