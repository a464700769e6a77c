/** A table's columns, indexes and CHECKs as the database has them, with its name taken out. */
export async function shapeOf(on, name) {
  const statements = {
    postgres: [
      `select column_name, data_type, character_maximum_length, generation_expression from information_schema.columns where table_name = '${name}'`,
      `select indexdef from pg_indexes where tablename = '${name}' and indexname not like '%_pkey'`,
      `select conname, pg_get_constraintdef(oid) from pg_constraint where conrelid = '${name}'::regclass and contype <> 'p'`,
    ],
    mysql: [
      `select column_name, column_type, extra, generation_expression from information_schema.columns where table_schema = database() and table_name = '${name}'`,
      `select index_name, column_name, seq_in_index from information_schema.statistics where table_schema = database() and table_name = '${name}'`,
      `select constraint_name, check_clause from information_schema.check_constraints where constraint_schema = database() and table_name = '${name}'`,
    ],
    sqlite: [
      `select name, lower(type), hidden from pragma_table_xinfo('${name}')`,
      `select list.name, info.name as covered, seqno from pragma_index_list('${name}') list, pragma_index_info(list.name) info`,
      `select "table", "from", "to" from pragma_foreign_key_list('${name}')`,
      `select name, "notnull", dflt_value from pragma_table_xinfo('${name}')`,
    ],
  }[on.dialect];
  const rows = (await Promise.all(statements.map(on.query))).flat();
  if (on.dialect === 'sqlite') {
    const [{ sql }] = await on.query(`select sql from sqlite_master where name = '${name}'`);
    rows.push(...(sql.match(/[a-z]+_check\b/g) ?? []));
  }
  return rows.map((row) => JSON.stringify(row).replaceAll(name, '')).sort();
}
