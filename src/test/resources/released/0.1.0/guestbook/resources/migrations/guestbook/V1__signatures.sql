create table signature (
    id    bigint primary key references entries on delete cascade,
    place varchar not null
);
