alter table notifications add column message varchar default '' not null;
