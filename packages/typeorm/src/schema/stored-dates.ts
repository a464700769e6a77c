// The dates that a table has, whatever its entity declares.
import { FuzzyTextColumn, objectNames } from '@fuzzy-date/sql';
import type { EntityMetadata, Table, TableIndex } from 'typeorm';

export interface StoredDate {
  metadata: EntityMetadata;
  table: Table;
  date: FuzzyTextColumn;
  /** The table's name in those of the CHECK and indexes. A renamed table leaves them as they were. */
  namedFor: string;
}

const namesOf = (table: string, text: string) => objectNames(table, new FuzzyTextColumn(text));

/** The table and the text column that an index is named after. */
function origin({ name: index = '' }: TableIndex, table: Table) {
  const texts = table.columns.map(({ name }) => name).sort((a, b) => b.length - a.length);
  return [
    ...texts.map((text) => ({ text, namedFor: table.name.split('.').at(-1)! })),
    ...texts.map((text) => ({ text, namedFor: index.slice(0, -`_${text}_pair`.length) })),
  ].find(({ text, namedFor }) => namesOf(namedFor, text).pair === index);
}

/** A date is known by its indexes. */
export function storedDates(table: Table): Omit<StoredDate, 'metadata'>[] {
  const isGenerated = (name: string) => table.findColumnByName(name)?.generatedType;
  return table.indices.flatMap((pair) => {
    if (pair.columnNames.filter(isGenerated).length !== 2) return [];
    const { text, namedFor } = origin(pair, table) ?? {};
    if (!text || !namedFor) return [];
    const second = table.indices.find(({ name }) => name === namesOf(namedFor, text).latest);
    const [latest] = second?.columnNames ?? [];
    const earliest = pair.columnNames.find((name) => name !== latest);
    if (!latest) return [];
    const date = new FuzzyTextColumn(text, { columns: { earliest, latest } });
    return { table, date, namedFor };
  });
}
