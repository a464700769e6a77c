import type { Dialect } from '@fuzzy-date/sql';
import { CAUSES, misuse } from '../causes.js';
import { type Client, isAtLeast } from './client.js';

export interface SchemaField {
  name: string;
  /** A scalar type, or the model that a relation leads to. */
  type: string;
  isRelation: boolean;
}

export interface SchemaModel {
  name: string;
  table: { dialect: Dialect; name: string; schema?: string };
  isView: boolean;
  fields: Map<string, SchemaField>;
  /** What follows each field's name in the schema, such as `DateTime? @db.Date`. */
  declarations: Map<string, string>;
  /** The names that `@map` gives. Like `declarations`, it has the fields with `@ignore` too. */
  columns: Map<string, string>;
  /** The fields of each compound unique key, by the key's name. */
  keys: Map<string, string[]>;
  /** Where Prisma 6 or 7.0 pages in memory, a cursor with a DateTime matches no row. */
  takesDateTimeCursors: boolean;
}

const DIALECTS: Record<string, Dialect | undefined> = {
  sqlite: 'sqlite',
  postgresql: 'postgres',
  mysql: 'mysql',
};

const STRING = /"(?:\\.|[^"\\\n])*"/.source;

/** The text that follows `start` in quotes. */
function quotedAfter(start: string, text: string): string | undefined {
  const [, quoted] = new RegExp(`${start}\\s*(${STRING})`).exec(text) ?? [];
  return quoted && (JSON.parse(quoted) as string);
}

function compoundKeys(block: string): Map<string, string[]> {
  const keys = [...block.matchAll(/^\s*@@(?:unique|id)\((.*?\[([^\]]*)\].*)/gm)];
  return new Map(
    keys.map(([, line = '', list = '']) => {
      const fields = list.replace(/\(.*?\)/g, '').match(/[^\s,]+/g) ?? [];
      return [quotedAfter('\\bname\\s*:', line) ?? fields.join('_'), [...fields]];
    }),
  );
}

export function readSchema(client: Client): SchemaModel[] {
  const dialect = DIALECTS[client._activeProvider];
  if (!dialect) throw misuse(CAUSES.unknownClient('_activeProvider'));
  // The data model lacks native types, defaults, keys and schemas, so those come from the schema's text.
  const { inlineSchema, adapter } = client._engineConfig;
  const text = inlineSchema.replace(new RegExp(`(${STRING})|//.*|/\\*[^]*?\\*/`, 'g'), '$1');
  const blocks = new Map(
    [...text.matchAll(/^[ \t]*(model|view)\s+(\S+)\s*\{([^]*?)^\s*\}/gm)].map(
      ([, keyword, name, block = '']) => [name, { keyword, block }],
    ),
  );

  const { models } = client._runtimeDataModel;
  return Object.entries(models).map(([name, model]) => {
    const { keyword, block } = blocks.get(name) ?? {};
    if (block === undefined) throw misuse(CAUSES.unknownClient('inlineSchema'));
    const declarations = new Map<string, string>();
    const columns = new Map<string, string>();
    for (const [, field = '', rest = ''] of block.matchAll(/^[ \t]*(\S+)[ \t]+(.*)/gm)) {
      declarations.set(field, rest);
      columns.set(field, quotedAfter('@map\\(\\s*(?:name\\s*:)?', rest) ?? field);
    }
    const fields = model.fields.map(({ name, type }): [string, SchemaField] => [
      name,
      { name, type, isRelation: Object.hasOwn(models, type) },
    ]);
    const table = quotedAfter('@@map\\(\\s*(?:name\\s*:)?', block) ?? name;
    const schema = quotedAfter('@@schema\\(', block) ?? adapter?.options?.schema;
    return {
      ...{ name, table: { dialect, name: table, schema }, isView: keyword === 'view' },
      ...{ fields: new Map(fields), declarations, columns, keys: compoundKeys(block) },
      takesDateTimeCursors: isAtLeast(client, 7, 10),
    };
  });
}
