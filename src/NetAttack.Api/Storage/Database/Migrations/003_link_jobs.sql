-- A worker of the first release does not know `remove`, and would answer a link job with nodes. While one is still running
-- beside this release, that job must fail rather than succeed.
ALTER TABLE netattack.jobs ADD CONSTRAINT links_need_format_2
    CHECK (result_format IS DISTINCT FROM 1 OR strpos(options::text, '"remove":"links"') = 0) NOT VALID;
