import { checkNotBefore, type FuzzyDate } from '@fuzzy-date/core';
import {
  type AttributeOptions,
  type FuzzyAttributes,
  FuzzyDateColumn,
} from '@fuzzy-date/sequelize';
import type { CreationOptional, InferAttributes, InferCreationAttributes } from 'sequelize';
import { Column, DataType, Model, Table } from 'sequelize-typescript';

export const LONGEST_NAME = 255;

/** Shared by the model and its migration. */
export const DATE_OPTIONS = {
  flags: 'column',
  notFuture: true,
  messages: {
    invalid_year: 'This application keeps DATE columns, which take the years AD 1 to 9999.',
  },
} satisfies AttributeOptions;

@Table({ tableName: 'heroes', timestamps: false })
export class Hero extends Model<
  FuzzyAttributes<InferAttributes<Hero>>,
  FuzzyAttributes<InferCreationAttributes<Hero>>
> {
  declare id: CreationOptional<number>;

  @Column({ type: DataType.STRING(LONGEST_NAME), allowNull: false })
  declare name: string;

  @FuzzyDateColumn(DATE_OPTIONS)
  declare born: FuzzyDate | null;

  @FuzzyDateColumn(DATE_OPTIONS)
  declare died: FuzzyDate | null;
}

export const checkLife = (born: unknown, died: unknown) => checkNotBefore(died, born, 'born');
