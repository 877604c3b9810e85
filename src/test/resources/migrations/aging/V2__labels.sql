alter table things add column label varchar;
update things set label = upper(name);
alter table things alter column label set not null;
alter table things drop column name;
