-- The photos that an album had when it was moved to the bin, and their audiences then.
create table former_placements (
    id                 bigint primary key references photos on delete cascade,
    album_id           bigint not null references albums on delete cascade,
    place              bigint not null,
    visibility         varchar not null,
    group_line         varchar not null,
    ceiling_visibility varchar,
    ceiling_groups     varchar not null,
    photo_version      bigint not null,
    trashed_with_album boolean not null
);
create index former_placements_of_album on former_placements (album_id);
