packages:
  - packages/*
  - examples/*
  - tests
  - tests/nest-11
  - bench

# The root's optional peers describe the kit that a git install gives; they are not for this workspace.
autoInstallPeers: false

# Every binary that we use ships inside its package, so no install script has to run.
ignoredBuiltDependencies:
  - '@scarf/scarf'
  - esbuild
  - rs-module-lexer

catalog:
  '@apollo/server': ^5.5.4
  '@arethetypeswrong/cli': ^0.18.5
  '@as-integrations/express5': ^1.1.2
  '@custom-elements-manifest/analyzer': ^0.11.0
  '@edtf-ts/core': ^0.4.2
  '@internationalized/date': ^3.12.4
  '@nestjs/apollo': ^14.0.0
  '@nestjs/common': ^12.0.0
  '@nestjs/core': ^12.0.0
  '@nestjs/graphql': ^14.0.0
  '@nestjs/microservices': ^12.0.0
  '@nestjs/platform-express': ^12.0.0
  '@nestjs/platform-fastify': ^12.0.0
  '@nestjs/sequelize': ^12.0.0
  '@nestjs/swagger': ^12.0.0
  '@types/express': ^5.0.0
  '@types/luxon': ^3.7.6
  '@types/react': ^19.0.0
  chrono-node: ^2.10.3
  class-transformer: ^0.5.1
  class-validator: ^0.15.1
  cls-hooked: ^4.2.2
  csv-parse: ^7.0.3
  edtf: ^4.11.1
  graphql: ^16.11.0
  iconv-lite: ^0.7.3
  libsql: ^0.5.29
  luxon: ^3.7.2
  mysql2: ^3.27.0
  pg: ^8.23.1
  publint: ^0.3.25
  react: ^19.3.1
  react-dom: ^19.3.1
  reflect-metadata: ^0.2.2
  rxjs: ^7.8.2
  sequelize: ^6.37.8
  sequelize-typescript: ^2.1.6
  zod: ^4.6.7
