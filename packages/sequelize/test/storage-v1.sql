-- Version 1 of the storage format. Every later version must open this as it is: never edit it.
-- "meaning" is the value that each row holds. MySQL takes backticks for the double quotes.
CREATE TABLE by_date (id INTEGER PRIMARY KEY, meaning VARCHAR(30), born1 DATE, born2 DATE, "bornFlags" VARCHAR(1));

INSERT INTO by_date VALUES
  (1, '2008-12-03', '2008-12-03', '2008-12-03', NULL),
  (2, '2008-02', '2008-02-01', '2008-02-29', NULL),
  (3, '0079', '0079-01-01', '0079-12-31', NULL),
  (4, '198X', '1980-01-01', '1989-12-31', NULL),
  (5, '19XX', '1900-01-01', '1999-12-31', NULL),
  (6, '1980-03-05/1980-03-20', '1980-03-05', '1980-03-20', NULL),
  (7, '../1850', NULL, '1850-12-31', NULL),
  (8, '1850/..', '1850-01-01', NULL, NULL),
  (9, '1750~', '1750-01-01', '1750-12-31', '~'),
  (10, '1867?', '1867-01-01', '1867-12-31', '?'),
  (11, '1818%/1820%', '1818-01-01', '1820-12-31', '%'),
  (12, NULL, NULL, NULL, NULL);

CREATE TABLE by_integer (id INTEGER PRIMARY KEY, meaning VARCHAR(30), born1 INTEGER, born2 INTEGER, "bornFlags" VARCHAR(1));

INSERT INTO by_integer VALUES
  (1, '2008-02', 20080201, 20080229, NULL),
  (2, '-0043-03-15', -429685, -429685, NULL),
  (3, '0000', 101, 1231, NULL),
  (4, '-9999/9999', -99989899, 99991231, NULL),
  (5, '../-0499~', NULL, -4988769, '~'),
  (6, NULL, NULL, NULL, NULL);
