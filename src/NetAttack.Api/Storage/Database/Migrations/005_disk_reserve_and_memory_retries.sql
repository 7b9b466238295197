-- Counts the attempts that ran out of memory beside other work. Each makes the next attempt reserve more.
ALTER TABLE netattack.jobs ADD COLUMN out_of_memory_attempts integer NOT NULL DEFAULT 0;

-- Ballast, which DiskReserve empties when the disk is full. It is unlogged, so it costs no WAL and is not replicated.
-- PostgreSQL also empties an unlogged table before crash recovery, which gives room to a server that died for lack of
-- it. The low fill factor puts one row on each page, so that a dump stays small.
CREATE UNLOGGED TABLE netattack.disk_reserve (filler character(450) NOT NULL)
    WITH (fillfactor = 10, autovacuum_enabled = false);
