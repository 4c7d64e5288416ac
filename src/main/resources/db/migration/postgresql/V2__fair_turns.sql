-- The queue is the jobs themselves: those in the state 'queued'.
alter table jobs add column priority integer not null default 0;
-- When the node that runs the job last showed that it is alive.
alter table jobs add column heartbeat_at bigint not null default 0;
-- A hash of the request as it was sent, for a job with an idempotency key.
alter table jobs add column request_hash text;

update jobs
set priority = (select coalesce(max(priority), 0) from scheduled_tasks where task_instance = jobs.id and task_name = 'solve')
where state in ('queued', 'running');
drop table scheduled_tasks;

create index jobs_by_turn on jobs (owner, state, priority desc, number);
create index jobs_by_number on jobs (number);

-- last_turn counts the starts of all owners. most_running is the quota at the latest submission.
create table owners (
  owner text primary key,
  last_turn bigint not null default 0,
  most_running integer
);
insert into owners (owner) select distinct owner from jobs;

-- Always empty: a row is written and removed to see whether the database takes writes.
create table write_probes (filler bytea not null);
