create table things (
    id      bigint generated always as identity primary key,
    parent  bigint references things,
    name    varchar not null,
    price   numeric(10, 2),
    weight  double precision,
    made_on date,
    opens   time,
    seen    timestamp,
    data    bytea
);
