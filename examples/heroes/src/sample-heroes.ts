import { julian } from '@fuzzy-date/calendars';
import { parseText } from '@fuzzy-date/parser';

const oldStyle = (text: string) => parseText(text, { calendar: julian }).toString();

// Model-written from general knowledge, to show every kind of value that DATE columns hold. Not a
// source for history. Days and months that books quote in the Julian calendar are converted; Bashō's
// is quoted in the Gregorian. Bare years are historians' estimates, and tied to neither.
export const SAMPLE_HEROES = [
  { name: 'Hypatia', born: '0350/0370', died: oldStyle('0415-03') },
  { name: 'Attila', born: '0406~', died: '0453' },
  { name: 'Charlemagne', born: oldStyle('0747-04-02?'), died: oldStyle('0814-01-28') },
  { name: 'Al-Khwarizmi', born: '0780~', died: '0850~' },
  { name: 'Fatima al-Fihri', born: '0800%', died: '0880~' },
  { name: 'Murasaki Shikibu', born: '097X', died: '1014/..' },
  { name: 'Leif Erikson', born: '097X', died: '1018/1025' },
  { name: 'Ibn Sina', born: '0980~', died: oldStyle('1037-06') },
  { name: 'Hildegard of Bingen', born: '1098~', died: oldStyle('1179-09-17') },
  { name: 'Marie de France', born: '11XX', died: null },
  { name: 'Genghis Khan', born: '1162~', died: oldStyle('1227-08') },
  { name: 'Fibonacci', born: '1170~', died: '1240/..' },
  { name: 'Dante Alighieri', born: oldStyle('1265-05~'), died: oldStyle('1321-09-13/1321-09-14') },
  { name: 'Mansa Musa', born: '12XX', died: '1337~' },
  { name: 'Ibn Battuta', born: oldStyle('1304-02-24'), died: '1368/1369' },
  { name: 'Geoffrey Chaucer', born: '134X', died: oldStyle('1400-10-25') },
  { name: 'Christine de Pizan', born: oldStyle('1364-09'), died: '1430~' },
  { name: 'Zheng He', born: '1371', died: '1433/1435' },
  { name: 'Jan van Eyck', born: '../1395', died: oldStyle('1441-07-09') },
  { name: 'Johannes Gutenberg', born: '1393/1406', died: oldStyle('1468-02-03') },
  { name: 'Joan of Arc', born: '1412~', died: oldStyle('1431-05-30') },
  { name: 'François Villon', born: '1431~', died: '1463/..' },
  { name: 'Hieronymus Bosch', born: '1450~', died: oldStyle('1516-08') },
  {
    name: 'Christopher Columbus',
    born: oldStyle('1451-08-25/1451-10-31'),
    died: oldStyle('1506-05-20'),
  },
  { name: 'Leonardo da Vinci', born: oldStyle('1452-04-15'), died: oldStyle('1519-05-02') },
  { name: 'Titian', born: '1488~/1490~', died: oldStyle('1576-08-27') },
  { name: 'Anne Boleyn', born: '1501/1507', died: oldStyle('1536-05-19') },
  { name: 'William Shakespeare', born: oldStyle('1564-04'), died: oldStyle('1616-04-23') },
  { name: 'Pocahontas', born: '1596~', died: oldStyle('1617-03') },
  { name: 'Matsuo Bashō', born: '1644', died: '1694-11-28' },
  { name: 'Blackbeard', born: '1680~', died: oldStyle('1718-11-22') },
  { name: 'Olaudah Equiano', born: '1745~', died: '1797-03-31' },
  { name: 'Phillis Wheatley', born: '1753~', died: '1784-12-05' },
  { name: 'Alexander Hamilton', born: '1755/1757', died: '1804-07-12' },
  { name: 'Ludwig van Beethoven', born: '1770-12', died: '1827-03-26' },
  { name: 'Sacagawea', born: '1788~', died: '1812-12-20?' },
  { name: 'Sojourner Truth', born: '1797~', died: '1883-11-26' },
  { name: 'Ada Lovelace', born: '1815-12-10', died: '1852-11-27' },
  { name: 'Frederick Douglass', born: '1818-02~', died: '1895-02-20' },
  { name: 'Harriet Tubman', born: '1822-03~', died: '1913-03-10' },
  { name: 'Ambrose Bierce', born: '1842-06-24', died: '1913-12-26/..' },
  { name: 'Scott Joplin', born: '1867-06/1868-11', died: '1917-04-01' },
];
