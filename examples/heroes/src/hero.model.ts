import type { FuzzyDate } from '@fuzzy-date/core';
import { type FuzzyAttributes, FuzzyDateColumn } from '@fuzzy-date/sequelize';
import type { CreationOptional, InferAttributes, InferCreationAttributes } from 'sequelize';
import { Column, DataType, Model, Table } from 'sequelize-typescript';
import { DATE_RULES, type LifeEvent, storageOf } from './dates/date-rules.js';
import type { Wording } from './dates/wording.js';
import { foldName } from './names/fold-name.js';
import { LONGEST_NAME } from './names/name-rule.js';

/** JSON in a text column, since the three databases do not read a JSON column alike. */
const WordingColumn = (event: LifeEvent) =>
  Column({
    type: DataType.TEXT,
    field: `${event}_wording`,
    get(this: Model) {
      const json = this.getDataValue(`${event}Wording`) as string | null | undefined;
      return JSON.parse(json ?? 'null') as Wording | null;
    },
    set(this: Model, wording: Wording | null) {
      this.setDataValue(`${event}Wording`, wording && JSON.stringify(wording));
    },
  });

@Table({ tableName: 'heroes', timestamps: false })
export class Hero extends Model<
  FuzzyAttributes<InferAttributes<Hero>>,
  FuzzyAttributes<InferCreationAttributes<Hero>>
> {
  declare id: CreationOptional<number>;

  @Column({
    type: DataType.STRING(LONGEST_NAME),
    allowNull: false,
    set(this: Hero, name: string) {
      this.setDataValue('name', name);
      this.setDataValue('nameKey', foldName(name));
    },
  })
  declare name: string;

  /** For searching and sorting. It is never sent. */
  @Column({ type: DataType.TEXT, field: 'name_key' })
  declare nameKey: CreationOptional<string | null>;

  @FuzzyDateColumn({ ...storageOf('born'), ...DATE_RULES })
  declare born: FuzzyDate | null;

  @FuzzyDateColumn({ ...storageOf('died'), ...DATE_RULES })
  declare died: FuzzyDate | null;

  @WordingColumn('born')
  declare bornWording: Wording | null;

  @WordingColumn('died')
  declare diedWording: Wording | null;

  override toJSON() {
    const given = (event: LifeEvent) => {
      const wording = this[`${event}Wording`];
      if (wording && wording.date === this[event]?.toString())
        return { [`${event}Text`]: wording.text, [`${event}Calendar`]: wording.calendar };
    };
    const hidden = { nameKey: undefined, bornWording: undefined, diedWording: undefined };
    return { ...super.toJSON(), ...hidden, ...given('born'), ...given('died') };
  }
}
