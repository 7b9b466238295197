-- Calls that are owed. A row goes once it is delivered or given up. It holds its whole message, which is
-- therefore the same at every attempt, and outlives a job that is deleted meanwhile.
CREATE TABLE netattack.webhooks (
    id       uuid        PRIMARY KEY DEFAULT gen_random_uuid(),
    job_id   uuid        NOT NULL,
    owner    text        NOT NULL,
    url      text        NOT NULL,
    body     text        NOT NULL,
    attempts integer     NOT NULL DEFAULT 0,
    due_at   timestamptz NOT NULL DEFAULT now()
);
CREATE INDEX webhooks_by_due_time ON netattack.webhooks (due_at);

CREATE FUNCTION netattack.iso_time(moment timestamptz) RETURNS text LANGUAGE sql STABLE AS $$
    SELECT to_char(moment AT TIME ZONE 'UTC', 'YYYY-MM-DD"T"HH24:MI:SS.US"Z"')
$$;

-- A trigger, so that the call is owed in the very transaction that ends the job, whichever way it ends.
CREATE FUNCTION netattack.queue_webhook() RETURNS trigger LANGUAGE plpgsql AS $$
BEGIN
    INSERT INTO netattack.webhooks (job_id, owner, url, body)
    VALUES (NEW.id, NEW.owner, NEW.callback_url, json_build_object(
        'type', 'job.' || NEW.status,
        'timestamp', netattack.iso_time(coalesce(NEW.finished_at, now())),
        'data', json_build_object(
            'id', NEW.id,
            'status', NEW.status,
            'attempts', NEW.attempts,
            'graph', (SELECT json_build_object('id', id, 'name', name, 'nodes', nodes, 'edges', edges)
                      FROM netattack.graphs WHERE id = NEW.graph_id),
            'summary', NEW.summary,
            'error', NEW.error,
            'createdAt', netattack.iso_time(NEW.created_at),
            'startedAt', netattack.iso_time(NEW.started_at),
            'finishedAt', netattack.iso_time(NEW.finished_at)))::text);
    RETURN NULL;
END $$;
CREATE TRIGGER queue_webhook AFTER UPDATE OF status ON netattack.jobs FOR EACH ROW
    WHEN (NEW.callback_url IS NOT NULL AND OLD.status IN ('queued', 'running') AND NEW.status NOT IN ('queued', 'running'))
    EXECUTE FUNCTION netattack.queue_webhook();
