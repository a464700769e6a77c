// The classes that TypeORM does not export. The build for browsers takes them from typeorm/browser.
export { MysqlQueryRunner } from 'typeorm/driver/mysql/MysqlQueryRunner.js';
export { AbstractSqliteQueryRunner } from 'typeorm/driver/sqlite-abstract/AbstractSqliteQueryRunner.js';
export { EntityMetadataBuilder } from 'typeorm/metadata-builder/EntityMetadataBuilder.js';
export { ColumnMetadata } from 'typeorm/metadata/ColumnMetadata.js';
export { EntityPersistExecutor } from 'typeorm/persistence/EntityPersistExecutor.js';
export { Subject } from 'typeorm/persistence/Subject.js';
export { SubjectExecutor } from 'typeorm/persistence/SubjectExecutor.js';
export { BaseQueryRunner } from 'typeorm/query-runner/BaseQueryRunner.js';
export { RdbmsSchemaBuilder } from 'typeorm/schema-builder/RdbmsSchemaBuilder.js';
export { OrmUtils } from 'typeorm/util/OrmUtils.js';
