import { parseText } from '@fuzzy-date/parser';
import { calendars } from './calendars.js';
import { wordingOf } from './dates/wording.js';

// Model-written from general knowledge, to show every kind of value. Not a source for history.
// Days and months are in the calendar that books quote them in. Bare years are historians'
// estimates, and tied to no calendar.
const LIVES: [name: string, born: string, died: string | null][] = [
  ['Sappho', 'c. 630 BC', 'c. 570 BC'],
  ['Socrates', 'c. 470 BC', '399 BC'],
  ['Julius Caesar', '100 BC', '15 March 44 BC O.S.'],
  ['Hypatia', '0350/0370', 'March 415 O.S.'],
  ['Attila', '0406~', '0453'],
  ['Charlemagne', 'probably 2 April 747 O.S.', '28 January 814 O.S.'],
  ['Al-Khwarizmi', '0780~', '0850~'],
  ['Fatima al-Fihri', '0800%', '0880~'],
  ['Murasaki Shikibu', '097X', '1014/..'],
  ['Leif Erikson', '097X', '1018/1025'],
  ['Ibn Sina', '0980~', 'June 1037 O.S.'],
  ['Hildegard of Bingen', '1098~', '17 September 1179 O.S.'],
  ['Maimonides', '1135/1138', '20 Tevet 4965'],
  ['Marie de France', '12th century', null],
  ['Genghis Khan', '1162~', 'August 1227 O.S.'],
  ['Fibonacci', '1170~', 'after 1240'],
  ['Dante Alighieri', 'c. May 1265 O.S.', '13–14 September 1321 O.S.'],
  ['Mansa Musa', '13th century', '1337~'],
  ['Ibn Battuta', '24 February 1304 O.S.', '1368/1369'],
  ['Geoffrey Chaucer', 'early 1340s', '25 October 1400 O.S.'],
  ['Christine de Pizan', 'September 1364 O.S.', '1430~'],
  ['Zheng He', '1371', '1433/1435'],
  ['Jan van Eyck', 'before 1395', '9 July 1441 O.S.'],
  ['Johannes Gutenberg', 'between 1393 and 1406', '3 February 1468 O.S.'],
  ['Joan of Arc', '1412~', '30 May 1431 O.S.'],
  ['François Villon', '1431~', '1463/..'],
  ['Hieronymus Bosch', '1450~', 'August 1516 O.S.'],
  ['Christopher Columbus', '25 August – 31 October 1451 O.S.', '20 May 1506 O.S.'],
  ['Leonardo da Vinci', '15 April 1452 O.S.', '2 May 1519 O.S.'],
  ['Titian', '1488~/1490~', '27 August 1576 O.S.'],
  ['Anne Boleyn', '1501/1507', '19 May 1536 O.S.'],
  ['William Shakespeare', 'April 1564 O.S.', '23 April 1616 O.S.'],
  ['Pocahontas', '1596~', 'March 1616/17'],
  ['Matsuo Bashō', '1644', '1694-11-28'],
  ['Blackbeard', '1680~', '22 November 1718 O.S.'],
  ['Olaudah Equiano', '1745~', '1797-03-31'],
  ['Phillis Wheatley', '1753~', '1784-12-05'],
  ['Alexander Hamilton', '1755/1757', '1804-07-12'],
  ['Maximilien Robespierre', '1758-05-06', '10 thermidor an II'],
  ['Ludwig van Beethoven', '1770-12', '1827-03-26'],
  ['Sacagawea', '1788~', '1812-12-20?'],
  ['Sojourner Truth', '1797~', '1883-11-26'],
  ['Ada Lovelace', '1815-12-10', '1852-11-27'],
  ['Frederick Douglass', '1818-02~', '1895-02-20'],
  ['Harriet Tubman', '1822-03~', '1913-03-10'],
  ['Ambrose Bierce', '1842-06-24', '1913-12-26/..'],
  ['Scott Joplin', '1867-06/1868-11', '1917-04-01'],
];

function read(text: string | null) {
  if (!text) return [null, null] as const;
  const date = parseText(text, { calendars });
  return [date.toString(), wordingOf(text, date)] as const;
}

export const SAMPLE_HEROES = LIVES.map(([name, birth, death]) => {
  const [born, bornWording] = read(birth);
  const [died, diedWording] = read(death);
  return { name, born, died, bornWording, diedWording };
});
