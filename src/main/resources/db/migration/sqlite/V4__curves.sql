-- The jobs of a curve name its first job, and the option in which they differ. They run in the order of their numbers.
alter table jobs add column curve_id text;
alter table jobs add column curve_option text;
create index jobs_by_curve on jobs (curve_id, number);
