-- A rebuild keys its tables on several connections at once, each taking its own.
create procedure ledger.index_read_tables(tables name[]) language plpgsql set default_statistics_target = 10 as $$
declare
    t name;
begin
    foreach t in array tables loop
        if t <> 'firms' then
            execute format('alter table projection_next.%I add primary key (firm_id, row_no)', t);
        end if;
        -- With no statistics, a query for a few firms would scan the whole table.
        execute format('analyze projection_next.%I (firm_id)', t);
    end loop;
end $$;

create or replace procedure ledger.index_read_tables() language plpgsql as $$
declare
    tables name[] := array(select relname from pg_class where relnamespace = 'projection_next'::regnamespace and relkind = 'r');
begin
    call ledger.index_read_tables(tables);
end $$;
