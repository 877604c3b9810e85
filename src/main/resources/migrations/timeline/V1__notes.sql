create table notes (
    id           bigint primary key references entries on delete cascade,
    content      varchar not null,
    content_html varchar not null
);
