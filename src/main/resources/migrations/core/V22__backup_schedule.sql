-- The table has exactly one row. The passphrase is not stored: only a public key, and its secret key as the passphrase encrypts it.
create table backup_schedule (
    id            bigint primary key,
    enabled       boolean not null,
    kept          integer not null,
    time_zone     varchar not null,
    recipient     varchar not null,
    identity_file varchar not null,
    failure       varchar not null,
    failed_at     timestamp with time zone,
    notified_at   timestamp with time zone
);
insert into backup_schedule values (1, false, 7, 'UTC', '', '', '', null, null);
