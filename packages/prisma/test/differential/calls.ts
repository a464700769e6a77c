// Random calls on the family of models. One seed gives the same call twice: with fuzzy dates, and as
// its twin with a plain String would say it. `born` holds exact days, whose text sorts as they do.
import { FuzzyDate } from '@fuzzy-date/core';

const VALUES = {
  born: ['0079-08-24', '1980-01-01', '1994-12-31', '2000-02-29'],
  made: ['-0043', '../1850', '1850/..', '1850', '198X'],
};
const MODELS = {
  guild: { many: { teams: 'team' }, one: {} },
  team: { many: { heroes: 'hero' }, one: { guild: 'guild' } },
  hero: { date: 'born', many: { works: 'work' }, one: { team: 'team' } },
  work: { date: 'made', many: {}, one: { hero: 'hero' } },
};
const ON_DAYS = {
  ...{ equals: 'equals', within: 'equals', contains: 'equals', overlaps: 'equals' },
  ...{ certainlyBefore: 'lt', possiblyBefore: 'lt', certainlyAfter: 'gt', possiblyAfter: 'gt' },
};

export function randomCall(seed, isTwin) {
  let state = Math.imul(seed, 0x9e3779b1);
  function below(limit) {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
    return Math.floor((state / 2 ** 32) * limit);
  }
  const pick = (list) => list[below(list.length)];
  const oneOf = (...makers) => pick(makers)();
  const maybe = (make) => (below(2) ? make() : {});
  const some = (make) => Array.from({ length: below(3) }, make);
  const oneOrSome = (make) => (below(2) ? make() : some(make));
  const newId = () => 1 + below(40);
  const relationOf = (model) => {
    const { many, one } = MODELS[model];
    const [name, target] = pick(Object.entries({ ...many, ...one }));
    return { name, target, isMany: name in many };
  };

  function value(date) {
    const text = pick(VALUES[date]);
    return below(2) && !isTwin ? FuzzyDate.from(text) : text;
  }

  // A write refuses a filter whose only relation is undefined, where Prisma would drop it.
  const notGiven = () => (/^(create|up|delete)/.test(operation) ? {} : { equals: undefined });

  function dateFilter(date) {
    // A fuzzy condition is false where a plain one is NULL.
    const known = (ours, theirs = ours) =>
      isTwin ? { AND: [{ [date]: { not: null } }, { [date]: theirs }] } : { [date]: ours };
    return oneOf(
      () => ({ [date]: pick([null, undefined, {}, { not: null }, notGiven()]) }),
      () => ({ [date]: pick([{ in: [] }, { notIn: [] }]) }),
      () => known(value(date)),
      () => known({ [pick(['in', 'notIn'])]: [value(date), value(date)] }),
      () =>
        known({
          not: oneOf(
            () => value(date),
            () => ({ in: [value(date)] }),
          ),
        }),
      () => {
        const relation = date === 'born' ? pick(Object.keys(ON_DAYS)) : 'equals';
        const operand = value(date);
        return known({ [relation]: operand }, { [ON_DAYS[relation]]: operand });
      },
    );
  }

  function where(model, depth, withRelations = true) {
    const { date } = MODELS[model];
    const own = () => (date ? dateFilter(date) : { id: { lt: newId() } });
    if (!depth) return own();
    const inner = () => where(model, depth - 1, withRelations);
    const related = () => {
      const { name, target, isMany } = relationOf(model);
      const key = pick(isMany ? ['some', 'every', 'none'] : ['is', 'isNot', '']);
      const filter = where(target, depth - 1);
      return { [name]: key ? { [key]: filter } : filter };
    };
    return oneOf(
      own,
      () => ({ OR: some(inner) }),
      () => ({ [pick(['AND', 'NOT'])]: oneOrSome(inner) }),
      () => ({ NOT: inner(), ...own() }),
      withRelations ? related : own,
    );
  }

  const unique = (model) => ({ ...(below(4) ? {} : where(model, 1)), id: 1 + below(6) });

  function uniqueOrKey(model) {
    if (model !== 'hero' || below(3)) return unique(model);
    return { [isTwin ? 'name_born' : 'name_born1_born2']: { name: 'A', born: value('born') } };
  }

  function scalars(model, isUpdate) {
    const { date } = MODELS[model];
    const data = isUpdate ? {} : { id: newId() };
    if (model === 'hero' && !below(3)) data.data = { born: ['Json'], set: [{ born1: below(9) }] };
    if (!date) return data;
    const given = oneOf(
      () => value(date),
      () => value(date),
      () => pick([null, undefined]),
    );
    return {
      ...data,
      [date]: isUpdate && given !== undefined && below(2) ? { set: given } : given,
    };
  }

  function data(model, isUpdate, depth, from) {
    const own = scalars(model, isUpdate);
    const { name, target, isMany } = relationOf(model);
    if (!depth || target === from) return own;
    const create = () => data(target, false, depth - 1, model);
    const update = () => data(target, true, depth - 1, model);
    const list = isMany ? oneOrSome : (make) => make();
    const writes = [
      () => ({ create: list(create) }),
      () => ({ connect: list(() => uniqueOrKey(target)) }),
      () => ({ connectOrCreate: list(() => ({ where: uniqueOrKey(target), create: create() })) }),
      isMany && (() => ({ createMany: { data: oneOrSome(() => scalars(target, false)) } })),
      ...(!isUpdate
        ? []
        : isMany
          ? [
              () => ({ update: list(() => ({ where: unique(target), data: update() })) }),
              () => ({
                upsert: list(() => ({ where: unique(target), create: create(), update: update() })),
              }),
              () => ({
                updateMany: list(() => ({
                  where: where(target, 1, false),
                  data: scalars(target, true),
                })),
              }),
              () => ({ deleteMany: list(() => where(target, 1, false)) }),
              () => ({ [pick(['set', 'disconnect', 'delete'])]: list(() => uniqueOrKey(target)) }),
            ]
          : [
              () => ({ update: update() }),
              () => ({ update: { ...maybe(() => ({ where: where(target, 0) })), data: update() } }),
              () => ({
                upsert: {
                  ...maybe(() => ({ where: where(target, 0) })),
                  create: create(),
                  update: update(),
                },
              }),
              () => ({ [pick(['disconnect', 'delete'])]: below(2) ? true : where(target, 0) }),
            ]),
    ];
    return { ...own, [name]: oneOf(...writes.filter(Boolean)) };
  }

  function direction() {
    const [sort, nulls] = [pick(['asc', 'desc']), pick(['first', 'last', undefined])];
    return nulls || isTwin ? { sort, nulls: nulls ?? 'last' } : sort;
  }

  function listed(model) {
    const order = {
      hero: () => ({ born: direction() }),
      work: () => ({ hero: { born: direction() } }),
    };
    const { date } = MODELS[model];
    return {
      ...maybe(() => ({ where: where(model, 2) })),
      orderBy: [...(order[model] && below(3) ? [order[model]()] : []), { id: 'asc' }],
      ...oneOf(
        () => ({}),
        () => ({ take: pick([2, -2]), skip: below(2) }),
        () => ({ take: pick([2, -2]), cursor: { id: 1 + below(6) } }),
        () => (date ? { distinct: pick([date, [date]]) } : {}),
      ),
    };
  }

  function selection(model, depth) {
    const { date } = MODELS[model];
    const { name, target, isMany } = relationOf(model);
    const flag = date ? { [date]: pick([true, true, false]) } : {};
    const inner = () => ({ ...(isMany && listed(target)), ...selection(target, depth - 1) });
    const counted = () => ({ _count: { select: { [name]: { where: where(target, 1) } } } });
    const related = depth ? { [name]: inner(), ...(isMany && maybe(counted)) } : {};
    return oneOf(
      () => ({ include: related }),
      () => ({ include: related, omit: flag }),
      () => ({ select: { id: true, ...flag, ...related } }),
    );
  }

  const model = pick(['guild', 'team', 'hero', 'hero', 'work', 'work']);
  const { date = 'id' } = MODELS[model];
  const found = () => ({ where: uniqueOrKey(model), ...selection(model, 2) });
  const changed = () => ({ where: where(model, 2), data: scalars(model, true) });
  const calls = {
    create: () => ({ data: data(model, false, 3), ...selection(model, 1) }),
    createMany: () => ({ data: oneOrSome(() => scalars(model, false)) }),
    createManyAndReturn: () => ({ data: scalars(model, false), ...selection(model, 0) }),
    update: () => ({ ...found(), data: data(model, true, 3) }),
    updateMany: changed,
    updateManyAndReturn: changed,
    upsert: () => ({ ...found(), create: data(model, false, 2), update: data(model, true, 2) }),
    delete: found,
    deleteMany: () => ({ where: where(model, 2) }),
    findUnique: found,
    findUniqueOrThrow: found,
    findFirst: () => ({ ...listed(model), take: undefined, ...selection(model, 2) }),
    findMany: () => ({ ...listed(model), ...selection(model, 3) }),
    count: () => ({ where: where(model, 3) }),
    aggregate: () => ({ ...listed(model), distinct: undefined, _max: { id: true }, _count: true }),
    groupBy: () => ({
      ...{ by: pick([date, [date]]), where: where(model, 1), having: where(model, 1, false) },
      ...{
        _min: { id: true },
        orderBy: date === 'born' ? { born: direction() } : { _min: { id: 'asc' } },
      },
    }),
  };
  const operation = pick([
    ...Object.keys(calls),
    'update',
    'update',
    'update',
    'findMany',
    'fluent',
  ]);
  if (operation !== 'fluent') return { model, operation, args: calls[operation]() };
  const { name, target, isMany } = relationOf(model);
  const fluent = [name, { ...(isMany && listed(target)), ...selection(target, 1) }];
  return { model, operation: 'findUnique', args: { where: unique(model) }, fluent };
}
