create table home_visits (
    id          bigint primary key references users on delete cascade,
    previous_at timestamp with time zone not null,
    latest_at   timestamp with time zone not null
);

-- A member without a row gets no digest, so an upgrade starts no mail.
create table digest_subscriptions (
    id           bigint primary key references users on delete cascade,
    frequency    varchar not null,
    due_at       timestamp with time zone,
    sent_through timestamp with time zone not null
);
create index digest_subscriptions_due on digest_subscriptions (due_at);
