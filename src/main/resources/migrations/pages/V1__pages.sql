create table standing_pages (
    id           bigint primary key references entries on delete cascade,
    content      varchar not null,
    content_html varchar not null
);

-- The pages that admins have put in the menu, which is ordered by place.
create table menu_pages (
    id    bigint primary key references entries on delete cascade,
    place bigint not null
);
