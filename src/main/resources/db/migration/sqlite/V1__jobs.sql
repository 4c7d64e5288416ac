-- One row. Its lock puts submissions in order, and its count numbers them.
create table admissions (jobs bigint not null);
insert into admissions (jobs) values (0);

-- Times are milliseconds since 1970. request and result are JSON.
create table jobs (
  id text primary key,
  number bigint not null,
  owner text not null,
  idempotency_key text,
  fingerprint text not null,
  state text not null,
  request text not null,
  result text not null,
  error text,
  attempt integer not null default 0,
  crashes integer not null default 0,
  orphanings integer not null default 0,
  cancel_requested boolean not null default false,
  last_event bigint not null default 0,
  log_length bigint not null default 0,
  created_at bigint not null,
  started_at bigint,
  ended_at bigint
);
create unique index jobs_by_key on jobs (owner, idempotency_key);
create index jobs_by_owner on jobs (owner, number);
create index jobs_by_state on jobs (state, created_at);
create index jobs_by_end on jobs (ended_at);

create table job_inputs (
  job_id text primary key references jobs (id) on delete cascade,
  instance blob not null,
  start text
);

create table job_networks (
  job_id text primary key references jobs (id) on delete cascade,
  network text not null
);

create table job_events (
  job_id text not null references jobs (id) on delete cascade,
  id bigint not null,
  type text not null,
  data text not null,
  primary key (job_id, id)
);

create table job_logs (
  job_id text not null references jobs (id) on delete cascade,
  starts_at bigint not null,
  lines text not null,
  primary key (job_id, starts_at)
);

-- The columns that db-scheduler expects.
create table scheduled_tasks (
  task_name text not null,
  task_instance text not null,
  task_data blob,
  priority smallint,
  execution_time timestamp not null,
  version bigint not null,
  picked boolean not null,
  picked_by text,
  last_heartbeat timestamp,
  last_success timestamp,
  last_failure timestamp,
  consecutive_failures integer,
  primary key (task_name, task_instance)
);
create index tasks_by_turn on scheduled_tasks (priority desc, execution_time);
create index tasks_by_heartbeat on scheduled_tasks (last_heartbeat);
