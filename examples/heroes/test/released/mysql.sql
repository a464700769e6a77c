-- A dump of what the demo of release 1.0 made. Never edit it.
CREATE TABLE `heroes` (
  `id` int(11) NOT NULL AUTO_INCREMENT,
  `name` varchar(255) NOT NULL,
  `born1` date DEFAULT NULL,
  `born2` date DEFAULT NULL,
  `bornFlags` varchar(1) DEFAULT NULL,
  `died1` date DEFAULT NULL,
  `died2` date DEFAULT NULL,
  `diedFlags` varchar(1) DEFAULT NULL,
  PRIMARY KEY (`id`),
  KEY `heroes_born1_pair` (`born1`,`born2`),
  KEY `heroes_born1_latest` (`born2`),
  KEY `heroes_died1_pair` (`died1`,`died2`),
  KEY `heroes_died1_latest` (`died2`),
  CONSTRAINT `heroes_born1_check` CHECK (`born1` <= `born2`),
  CONSTRAINT `heroes_died1_check` CHECK (`died1` <= `died2`)
) ENGINE=InnoDB AUTO_INCREMENT=8 DEFAULT CHARSET=utf8mb4 COLLATE=utf8mb4_general_ci;
INSERT INTO `heroes` VALUES
(1,'Tab	Name','1452-04-15','1452-04-15',NULL,'1519-05-02','1519-05-02',NULL),
(2,'Two\nLines','1750-01-01','1750-12-31','~','1800-01-01',NULL,NULL),
(3,'Émile Zola','1840-04-02','1840-04-02',NULL,'1902-09-29','1902-09-29',NULL),
(4,'bell hooks','1952-01-01','1952-12-31','?',NULL,NULL,NULL),
(5,'Лев Толстой','1820-01-01','1829-12-31',NULL,NULL,'1911-12-31',NULL),
(6,'O\'Brien \\ $1 ? 🖋','0079-01-01','0079-12-31',NULL,'0079-01-01','0081-12-31',NULL),
(7,'Strauß',NULL,NULL,NULL,NULL,NULL,NULL);
