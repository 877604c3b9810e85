create table albums (
    id          bigint primary key references entries on delete cascade,
    description varchar not null
);

create table photos (
    id       bigint primary key references entries on delete cascade,
    media_id bigint not null references media on delete cascade,
    alt      varchar not null,
    album_id bigint references albums on delete set null,
    dated_at timestamp with time zone not null
);
create index photos_by_media on photos (media_id);
create index photos_of_album on photos (album_id, dated_at, id);
