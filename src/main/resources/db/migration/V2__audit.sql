-- depot_id has no foreign key: an entry outlives whatever it describes.
create table audit_entry (
  entry_number bigint primary key,
  recorded_at timestamp(6) with time zone not null,
  actor varchar not null,
  action varchar not null,
  depot_id bigint,
  subject varchar not null,
  state_before varchar not null,
  state_after varchar not null,
  hash varchar(64) not null
);

create index audit_entry_depot on audit_entry (depot_id, entry_number);
create index audit_entry_hash on audit_entry (hash);

-- One row. Writers queue on its lock, and it shows when entries are missing from the end.
create table audit_head (
  id integer primary key check (id = 1),
  entry_number bigint not null,
  hash varchar(64) not null
);

insert into audit_head (id, entry_number, hash)
values (1, 0, '0000000000000000000000000000000000000000000000000000000000000000');
