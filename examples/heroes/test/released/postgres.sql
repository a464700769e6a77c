-- A dump of what the demo of release 1.0 made. Never edit it.
CREATE TABLE public.heroes (
    id integer NOT NULL,
    name character varying(255) NOT NULL,
    born1 date,
    born2 date,
    "bornFlags" character varying(1),
    died1 date,
    died2 date,
    "diedFlags" character varying(1),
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
	(1, 'Tab	Name', '1452-04-15', '1452-04-15', NULL, '1519-05-02', '1519-05-02', NULL),
	(2, 'Two
Lines', '1750-01-01', '1750-12-31', '~', '1800-01-01', NULL, NULL),
	(3, 'Émile Zola', '1840-04-02', '1840-04-02', NULL, '1902-09-29', '1902-09-29', NULL),
	(4, 'bell hooks', '1952-01-01', '1952-12-31', '?', NULL, NULL, NULL),
	(5, 'Лев Толстой', '1820-01-01', '1829-12-31', NULL, NULL, '1911-12-31', NULL),
	(6, 'O''Brien \ $1 ? 🖋', '0079-01-01', '0079-12-31', NULL, '0079-01-01', '0081-12-31', NULL),
	(7, 'Strauß', NULL, NULL, NULL, NULL, NULL, NULL);
SELECT pg_catalog.setval('public.heroes_id_seq', 7, true);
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
