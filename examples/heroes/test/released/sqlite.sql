-- A dump of what the demo of release 1.0 made. Never edit it.
BEGIN TRANSACTION;
CREATE TABLE `heroes` (`id` INTEGER PRIMARY KEY AUTOINCREMENT, `name` VARCHAR(255) NOT NULL, `born1` DATE, `born2` DATE CONSTRAINT `heroes_born1_check` CHECK (`born1` <= `born2`), `bornFlags` VARCHAR(1), `died1` DATE, `died2` DATE CONSTRAINT `heroes_died1_check` CHECK (`died1` <= `died2`), `diedFlags` VARCHAR(1));
INSERT INTO "heroes" VALUES(1,'Tab	Name','1452-04-15','1452-04-15',NULL,'1519-05-02','1519-05-02',NULL);
INSERT INTO "heroes" VALUES(2,'Two
Lines','1750-01-01','1750-12-31','~','1800-01-01',NULL,NULL);
INSERT INTO "heroes" VALUES(3,'Émile Zola','1840-04-02','1840-04-02',NULL,'1902-09-29','1902-09-29',NULL);
INSERT INTO "heroes" VALUES(4,'bell hooks','1952-01-01','1952-12-31','?',NULL,NULL,NULL);
INSERT INTO "heroes" VALUES(5,'Лев Толстой','1820-01-01','1829-12-31',NULL,NULL,'1911-12-31',NULL);
INSERT INTO "heroes" VALUES(6,'O''Brien \ $1 ? 🖋','0079-01-01','0079-12-31',NULL,'0079-01-01','0081-12-31',NULL);
INSERT INTO "heroes" VALUES(7,'Strauß',NULL,NULL,NULL,NULL,NULL,NULL);
CREATE INDEX `heroes_born1_pair` ON `heroes` (`born1`, `born2`);
CREATE INDEX `heroes_born1_latest` ON `heroes` (`born2`);
CREATE INDEX `heroes_died1_pair` ON `heroes` (`died1`, `died2`);
CREATE INDEX `heroes_died1_latest` ON `heroes` (`died2`);
DELETE FROM "sqlite_sequence";
INSERT INTO "sqlite_sequence" VALUES('heroes',7);
COMMIT;
