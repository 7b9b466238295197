-- Set while a queued job waits for a worker with this much memory free.
ALTER TABLE netattack.jobs ADD COLUMN waits_for_bytes bigint;

-- Whose turn it is: each owner's oldest queued job, and each owner's last start.
CREATE INDEX jobs_in_line ON netattack.jobs (is_small, owner, created_at) WHERE status = 'queued';
CREATE INDEX jobs_by_start ON netattack.jobs (owner, is_small, started_at) WHERE started_at IS NOT NULL;
CREATE INDEX jobs_set_aside ON netattack.jobs (is_small, created_at) WHERE status = 'queued' AND waits_for_bytes IS NOT NULL;

-- The processes that run jobs. A row outlasts its process for a while, so that a restart fails no job that only it can run.
CREATE TABLE netattack.workers (
    id           uuid        PRIMARY KEY,
    memory_bytes bigint      NOT NULL,
    seen_at      timestamptz NOT NULL
);
