-- A dump of what the demo of commit c5713ad made. Never edit it.
CREATE TABLE public.heroes (
    id integer NOT NULL,
    name character varying(255) NOT NULL,
    born1 date,
    born2 date,
    "bornFlags" character varying(1),
    died1 date,
    died2 date,
    "diedFlags" character varying(1),
    name_key text COLLATE pg_catalog."C",
    CONSTRAINT heroes_born1_check CHECK ((born1 <= born2)),
    CONSTRAINT heroes_died1_check CHECK ((died1 <= died2))
);
CREATE SEQUENCE public.heroes_id_seq
    AS integer
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1;
ALTER SEQUENCE public.heroes_id_seq OWNED BY public.heroes.id;
ALTER TABLE ONLY public.heroes ALTER COLUMN id SET DEFAULT nextval('public.heroes_id_seq'::regclass);
INSERT INTO public.heroes VALUES
	(1, 'Hypatia', '0350-01-01', '0370-12-31', NULL, '0415-03-02', '0415-04-01', NULL, 'hypatia'),
	(2, 'Attila', '0406-01-01', '0406-12-31', '~', '0453-01-01', '0453-12-31', NULL, 'attila'),
	(3, 'Charlemagne', '0747-04-06', '0747-04-06', '?', '0814-02-01', '0814-02-01', NULL, 'charlemagne'),
	(4, 'Al-Khwarizmi', '0780-01-01', '0780-12-31', '~', '0850-01-01', '0850-12-31', '~', 'al-khwarizmi'),
	(5, 'Fatima al-Fihri', '0800-01-01', '0800-12-31', '%', '0880-01-01', '0880-12-31', '~', 'fatima al-fihri'),
	(6, 'Murasaki Shikibu', '0970-01-01', '0979-12-31', NULL, '1014-01-01', NULL, NULL, 'murasaki shikibu'),
	(7, 'Leif Erikson', '0970-01-01', '0979-12-31', NULL, '1018-01-01', '1025-12-31', NULL, 'leif erikson'),
	(8, 'Ibn Sina', '0980-01-01', '0980-12-31', '~', '1037-06-07', '1037-07-06', NULL, 'ibn sina'),
	(9, 'Hildegard of Bingen', '1098-01-01', '1098-12-31', '~', '1179-09-24', '1179-09-24', NULL, 'hildegard of bingen'),
	(10, 'Marie de France', '1100-01-01', '1199-12-31', NULL, NULL, NULL, NULL, 'marie de france'),
	(11, 'Genghis Khan', '1162-01-01', '1162-12-31', '~', '1227-08-08', '1227-09-07', NULL, 'genghis khan'),
	(12, 'Fibonacci', '1170-01-01', '1170-12-31', '~', '1240-01-01', NULL, NULL, 'fibonacci'),
	(13, 'Dante Alighieri', '1265-05-08', '1265-06-07', '~', '1321-09-21', '1321-09-22', NULL, 'dante alighieri'),
	(14, 'Mansa Musa', '1200-01-01', '1299-12-31', NULL, '1337-01-01', '1337-12-31', '~', 'mansa musa'),
	(15, 'Ibn Battuta', '1304-03-03', '1304-03-03', NULL, '1368-01-01', '1369-12-31', NULL, 'ibn battuta'),
	(16, 'Geoffrey Chaucer', '1340-01-01', '1349-12-31', NULL, '1400-11-03', '1400-11-03', NULL, 'geoffrey chaucer'),
	(17, 'Christine de Pizan', '1364-09-09', '1364-10-08', NULL, '1430-01-01', '1430-12-31', '~', 'christine de pizan'),
	(18, 'Zheng He', '1371-01-01', '1371-12-31', NULL, '1433-01-01', '1435-12-31', NULL, 'zheng he'),
	(19, 'Jan van Eyck', NULL, '1395-12-31', NULL, '1441-07-18', '1441-07-18', NULL, 'jan van eyck'),
	(20, 'Johannes Gutenberg', '1393-01-01', '1406-12-31', NULL, '1468-02-12', '1468-02-12', NULL, 'johannes gutenberg'),
	(21, 'Joan of Arc', '1412-01-01', '1412-12-31', '~', '1431-06-08', '1431-06-08', NULL, 'joan of arc'),
	(22, 'François Villon', '1431-01-01', '1431-12-31', '~', '1463-01-01', NULL, NULL, 'francois villon'),
	(23, 'Hieronymus Bosch', '1450-01-01', '1450-12-31', '~', '1516-08-11', '1516-09-10', NULL, 'hieronymus bosch'),
	(24, 'Christopher Columbus', '1451-09-03', '1451-11-09', NULL, '1506-05-30', '1506-05-30', NULL, 'christopher columbus'),
	(25, 'Leonardo da Vinci', '1452-04-24', '1452-04-24', NULL, '1519-05-12', '1519-05-12', NULL, 'leonardo da vinci'),
	(26, 'Titian', '1488-01-01', '1490-12-31', '~', '1576-09-06', '1576-09-06', NULL, 'titian'),
	(27, 'Anne Boleyn', '1501-01-01', '1507-12-31', NULL, '1536-05-29', '1536-05-29', NULL, 'anne boleyn'),
	(28, 'William Shakespeare', '1564-04-11', '1564-05-10', NULL, '1616-05-03', '1616-05-03', NULL, 'william shakespeare'),
	(29, 'Pocahontas', '1596-01-01', '1596-12-31', '~', '1617-03-11', '1617-04-10', NULL, 'pocahontas'),
	(30, 'Matsuo Bashō', '1644-01-01', '1644-12-31', NULL, '1694-11-28', '1694-11-28', NULL, 'matsuo basho'),
	(31, 'Blackbeard', '1680-01-01', '1680-12-31', '~', '1718-12-03', '1718-12-03', NULL, 'blackbeard'),
	(32, 'Olaudah Equiano', '1745-01-01', '1745-12-31', '~', '1797-03-31', '1797-03-31', NULL, 'olaudah equiano'),
	(33, 'Phillis Wheatley', '1753-01-01', '1753-12-31', '~', '1784-12-05', '1784-12-05', NULL, 'phillis wheatley'),
	(34, 'Alexander Hamilton', '1755-01-01', '1757-12-31', NULL, '1804-07-12', '1804-07-12', NULL, 'alexander hamilton'),
	(35, 'Ludwig van Beethoven', '1770-12-01', '1770-12-31', NULL, '1827-03-26', '1827-03-26', NULL, 'ludwig van beethoven'),
	(36, 'Sacagawea', '1788-01-01', '1788-12-31', '~', '1812-12-20', '1812-12-20', '?', 'sacagawea'),
	(37, 'Sojourner Truth', '1797-01-01', '1797-12-31', '~', '1883-11-26', '1883-11-26', NULL, 'sojourner truth'),
	(38, 'Ada Lovelace', '1815-12-10', '1815-12-10', NULL, '1852-11-27', '1852-11-27', NULL, 'ada lovelace'),
	(39, 'Frederick Douglass', '1818-02-01', '1818-02-28', '~', '1895-02-20', '1895-02-20', NULL, 'frederick douglass'),
	(40, 'Harriet Tubman', '1822-03-01', '1822-03-31', '~', '1913-03-10', '1913-03-10', NULL, 'harriet tubman'),
	(41, 'Ambrose Bierce', '1842-06-24', '1842-06-24', NULL, '1913-12-26', NULL, NULL, 'ambrose bierce'),
	(42, 'Scott Joplin', '1867-06-01', '1868-11-30', NULL, '1917-04-01', '1917-04-01', NULL, 'scott joplin'),
	(43, 'O''Brien \ $1 ? 🖋', '0001-01-01', '0001-01-01', NULL, '0079-01-01', '0081-12-31', NULL, 'o''brien \ $1 ? 🖋'),
	(44, 'Лев Толстой', '1828-09-09', '1828-09-09', NULL, NULL, '1911-12-31', NULL, 'лев толстой'),
	(45, 'Strauß', NULL, NULL, NULL, NULL, NULL, NULL, 'strauss');
SELECT pg_catalog.setval('public.heroes_id_seq', 46, true);
ALTER TABLE ONLY public.heroes
    ADD CONSTRAINT heroes_pkey PRIMARY KEY (id);
CREATE INDEX heroes_born1_asc ON public.heroes USING btree (COALESCE(born1, born2));
CREATE INDEX heroes_born1_desc ON public.heroes USING btree (COALESCE(born1, born2) DESC NULLS LAST);
CREATE INDEX heroes_born1_latest ON public.heroes USING btree (born2);
CREATE INDEX heroes_born1_pair ON public.heroes USING btree (born1, born2);
CREATE INDEX heroes_died1_asc ON public.heroes USING btree (COALESCE(died1, died2));
CREATE INDEX heroes_died1_desc ON public.heroes USING btree (COALESCE(died1, died2) DESC NULLS LAST);
CREATE INDEX heroes_died1_latest ON public.heroes USING btree (died2);
CREATE INDEX heroes_died1_pair ON public.heroes USING btree (died1, died2);
