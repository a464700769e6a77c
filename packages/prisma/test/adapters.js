import * as libsql from '@prisma/adapter-libsql';
import { PrismaMariaDb } from '@prisma/adapter-mariadb';
import { PrismaPg } from '@prisma/adapter-pg';

// Prisma 6 spells it in capitals.
const PrismaLibSql = libsql.PrismaLibSql ?? libsql.PrismaLibSQL;

/** By dialect: a driver adapter for what `createDatabase` gave. */
export const ADAPTERS = {
  sqlite: ({ options }) => new PrismaLibSql({ url: `file:${options.storage}` }),
  postgres: ({ url }, options) => new PrismaPg({ connectionString: url }, options),
  mysql: ({ options: { host, port, username, password, database } }) =>
    new PrismaMariaDb({ host, port: Number(port), user: username, password, database }),
};
