import type { FuzzyDate } from '@fuzzy-date/core';
import { type FuzzyAttributes, FuzzyDateColumn } from '@fuzzy-date/sequelize';
import type { CreationOptional, InferAttributes, InferCreationAttributes } from 'sequelize';
import { Column, DataType, Model, Table } from 'sequelize-typescript';
import { DATE_OPTIONS } from './date-rules.js';
import { foldName } from './names/fold-name.js';
import { LONGEST_NAME } from './names/name-rule.js';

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

  @FuzzyDateColumn(DATE_OPTIONS)
  declare born: FuzzyDate | null;

  @FuzzyDateColumn(DATE_OPTIONS)
  declare died: FuzzyDate | null;

  override toJSON() {
    return { ...super.toJSON(), nameKey: undefined };
  }
}
