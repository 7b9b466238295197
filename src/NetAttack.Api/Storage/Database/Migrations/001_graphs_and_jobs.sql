-- Graphs, results and long option lists. A blob has named parts, each cut into chunks of one size.
-- No foreign key: one would lock the owning row for as long as a large result takes to write.
CREATE TABLE netattack.chunks (
    blob     uuid    NOT NULL,
    part     text    NOT NULL,
    position integer NOT NULL,
    data     bytea   NOT NULL,
    PRIMARY KEY (blob, part, position)
);
-- Uncompressed, which is faster to write and lets substring() read a slice alone.
ALTER TABLE netattack.chunks ALTER COLUMN data SET STORAGE EXTERNAL;

-- Documents are json, not jsonb, which cannot hold every string.
CREATE TABLE netattack.graphs (
    id              uuid        PRIMARY KEY,
    owner           text        NOT NULL,
    name            text,
    nodes           integer     NOT NULL,
    edges           integer     NOT NULL,
    isolated_nodes  integer     NOT NULL,
    protected_nodes integer     NOT NULL,
    has_costs       boolean     NOT NULL,
    names_bytes     bigint      NOT NULL,
    origin          json        NOT NULL,
    goes_with_jobs  boolean     NOT NULL,
    created_at      timestamptz NOT NULL DEFAULT clock_timestamp(),
    -- The latest end among its deleted jobs, so that deleting a job never brings the graph's expiry forward.
    used_at         timestamptz
);
CREATE INDEX graphs_by_owner ON netattack.graphs (owner, created_at, id);

CREATE TABLE netattack.jobs (
    id              uuid        PRIMARY KEY,
    owner           text        NOT NULL,
    graph_id        uuid        NOT NULL REFERENCES netattack.graphs,
    options         json        NOT NULL,
    warnings        json        NOT NULL,
    callback_url    text,
    idempotency_key text,
    request_hash    bytea,
    status          text        NOT NULL DEFAULT 'queued'
                                CHECK (status IN ('queued', 'running', 'succeeded', 'failed', 'cancelled')),
    is_small        boolean     NOT NULL,
    -- Hangfire's id for the entry that will deliver the job to a worker.
    queue_entry     bigint,
    -- Counts starts. A worker's every write names its own attempt, so that a replaced worker changes nothing.
    attempts        integer     NOT NULL DEFAULT 0,
    -- Attempts whose worker fell silent.
    lost_attempts   integer     NOT NULL DEFAULT 0,
    heartbeat_at    timestamptz,
    phase           text        NOT NULL DEFAULT 'queued',
    fraction        float8      NOT NULL DEFAULT 0,
    summary         json,
    error           json,
    result_blob     uuid,
    result_format   integer,
    created_at      timestamptz NOT NULL DEFAULT clock_timestamp(),
    started_at      timestamptz,
    finished_at     timestamptz
);
CREATE INDEX jobs_by_owner ON netattack.jobs (owner, created_at, id);
CREATE INDEX jobs_by_graph ON netattack.jobs (graph_id, finished_at);
CREATE INDEX jobs_by_end ON netattack.jobs (finished_at);
CREATE INDEX jobs_unfinished ON netattack.jobs (status, owner) WHERE status IN ('queued', 'running');
CREATE UNIQUE INDEX jobs_by_idempotency_key ON netattack.jobs (owner, idempotency_key) WHERE idempotency_key IS NOT NULL;

CREATE FUNCTION netattack.delete_graph_chunks() RETURNS trigger LANGUAGE plpgsql AS $$
BEGIN
    DELETE FROM netattack.chunks WHERE blob = OLD.id;
    RETURN NULL;
END $$;
CREATE TRIGGER delete_chunks AFTER DELETE ON netattack.graphs
    FOR EACH ROW EXECUTE FUNCTION netattack.delete_graph_chunks();

CREATE FUNCTION netattack.delete_job_chunks() RETURNS trigger LANGUAGE plpgsql AS $$
BEGIN
    DELETE FROM netattack.chunks WHERE blob IN (OLD.id, OLD.result_blob);
    RETURN NULL;
END $$;
CREATE TRIGGER delete_chunks AFTER DELETE ON netattack.jobs
    FOR EACH ROW EXECUTE FUNCTION netattack.delete_job_chunks();

CREATE FUNCTION netattack.announce_job_end() RETURNS trigger LANGUAGE plpgsql AS $$
BEGIN
    PERFORM pg_notify('netattack_job_ended', NEW.id::text);
    RETURN NULL;
END $$;
CREATE TRIGGER announce_end AFTER UPDATE OF status ON netattack.jobs
    FOR EACH ROW WHEN (NEW.status IN ('succeeded', 'failed', 'cancelled')) EXECUTE FUNCTION netattack.announce_job_end();
