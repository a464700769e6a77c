import type { FuzzyDateFilter } from '@fuzzy-date/core';
import { fieldException } from '@fuzzy-date/nestjs';
import { fuzzyWhere } from '@fuzzy-date/sequelize';
import { Injectable, NotFoundException } from '@nestjs/common';
import { InjectModel } from '@nestjs/sequelize';
import { Op, type WhereOptions } from 'sequelize';
import type { CreateHeroDto, UpdateHeroDto } from './hero.dto.js';
import { checkLife, Hero } from './hero.model.js';
import type { ListQueryDto } from './list-query.dto.js';

export type Filters = Record<'born' | 'died' | 'bornNot' | 'diedNot', FuzzyDateFilter>;

@Injectable()
export class HeroesService {
  constructor(@InjectModel(Hero) private readonly heroes: typeof Hero) {}

  async list({ sort, limit, offset }: ListQueryDto, filters: Filters) {
    const conditions = (['born', 'died'] as const).flatMap((field): WhereOptions[] => {
      const wanted = fuzzyWhere(this.heroes, field, filters[field]);
      const unwanted = filters[`${field}Not`];
      return Object.keys(unwanted).length
        ? [wanted, { [Op.not]: fuzzyWhere(this.heroes, field, unwanted) }]
        : [wanted];
    });
    const { rows, count } = await this.heroes.findAndCountAll({
      where: { [Op.and]: conditions },
      // The id keeps equal dates in one order from page to page.
      order: [[sort.replace('-', ''), sort.startsWith('-') ? 'DESC' : 'ASC'], 'id'],
      limit,
      offset,
    });
    return { items: rows, total: count };
  }

  async get(id: number): Promise<Hero> {
    const hero = await this.heroes.findByPk(id);
    if (!hero) throw new NotFoundException(`There is no hero ${id}.`);
    return hero;
  }

  create({ name, born, died }: CreateHeroDto): Promise<Hero> {
    return this.heroes.create({ name, born, died });
  }

  async update(id: number, { name, born, died }: UpdateHeroDto): Promise<Hero> {
    const hero = await this.get(id);
    // The DTO cannot see the stored date that a patch leaves out.
    const issue = checkLife(
      born === undefined ? hero.born : born,
      died === undefined ? hero.died : died,
    );
    if (issue) throw fieldException([{ field: 'died', ...issue }]);
    return hero.update({ name, born, died });
  }

  async remove(id: number): Promise<void> {
    await (await this.get(id)).destroy();
  }
}
