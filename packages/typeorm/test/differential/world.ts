import { FuzzyDate } from '@fuzzy-date/core';
import {
  AfterLoad,
  BeforeInsert,
  BeforeUpdate,
  Column,
  DeleteDateColumn,
  Entity,
  ManyToOne,
  OneToMany,
  PrimaryColumn,
  VersionColumn,
} from 'typeorm';
import { FuzzyDateColumn } from '../../src/index.js';

/** Dates as text, so that the two worlds compare. A date that is text already would hide a fault. */
function view(value, isFuzzy, key = '') {
  if (FuzzyDate.is(value)) return value.toString();
  if (isFuzzy && typeof value === 'string' && /^(born|began)$/.test(key)) return `text ${value}`;
  if (value instanceof Date) return 'a time';
  if (Array.isArray(value)) return value.map((item) => view(item, isFuzzy));
  if (typeof value !== 'object' || !value) return value;
  return Object.fromEntries(
    Object.entries(value).map(([name, item]) => [name, view(item, isFuzzy, name)]),
  );
}

/** The same entities, with fuzzy dates or with plain text columns. */
export async function createWorld(db, isFuzzy) {
  const DateColumn = () =>
    isFuzzy ? FuzzyDateColumn() : Column({ type: 'varchar', length: 32, nullable: true });
  const world = { isFuzzy, log: [], listener: undefined, view: (value) => view(value, isFuzzy) };

  class Reign {
    @DateColumn() began;
    @Column({ type: 'varchar', nullable: true }) realm;
  }

  @Entity()
  class Team {
    @PrimaryColumn() id: number;
    @OneToMany(() => Hero, (hero) => hero.team, { cascade: true }) heroes;
  }

  @Entity()
  class Hero {
    @PrimaryColumn() id: number;
    @Column({ type: 'varchar', nullable: true }) name;
    @DateColumn() born;
    @Column(() => Reign) reign;
    @VersionColumn() version: number;
    @DeleteDateColumn({ type: Date }) deleted;
    @ManyToOne(() => Team, (team) => team.heroes, { cascade: ['insert'] }) team;

    @BeforeInsert() @BeforeUpdate() beforeWrite() {
      if (world.listener === 'fills') this.born ??= '1111-11-11';
      if (world.listener === 'copies') this.reign = { ...this.reign, began: this.born ?? null };
      if (world.listener === 'reads') this.name = `b. ${this.born}`;
    }

    @AfterLoad() loaded() {
      if (world.listener === 'reads') world.log.push(`loaded ${this.id} ${world.view(this).born}`);
    }
  }

  const source = await db.open([Team, Hero], { entityPrefix: isFuzzy ? 'fuzzy_' : 'plain_' });
  source.subscribers.push({
    beforeUpdate({ databaseEntity, updatedColumns }) {
      if (!databaseEntity) return;
      const changed = updatedColumns.map(({ propertyPath }) => propertyPath);
      world.log.push(`update ${databaseEntity.id} ${databaseEntity.born} ${changed}`);
    },
  });
  return Object.assign(world, { source, Hero, Team });
}
