-- A job's gzipped certificate, in parts that count from 0. It is whole once the job's result names it.
create table job_certificates (
  job_id text not null references jobs (id) on delete cascade,
  part integer not null,
  content bytea not null,
  primary key (job_id, part)
);
