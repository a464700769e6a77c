import { isUtf8 } from 'node:buffer';
import iconv from 'iconv-lite';
import { UsageError } from '../usage.js';

// UTF-32's little-endian mark begins with UTF-16's, so it comes first.
const MARKS = {
  efbbbf: 'utf-8',
  fffe0000: 'utf-32le',
  '0000feff': 'utf-32be',
  fffe: 'utf-16le',
  feff: 'utf-16be',
};

function detect(bytes: Buffer): string {
  const start = bytes.subarray(0, 4).toString('hex');
  if (/^(504b0304|d0cf11e0)/.test(start))
    throw new UsageError('This is a workbook. Save it as CSV first.');
  const marked = Object.entries(MARKS).find(([mark]) => start.startsWith(mark));
  if (marked) return marked[1];
  // UTF-16 with no mark shows in the header, whose ASCII letters each get a zero byte.
  if (/b\0o\0r\0n/i.test(bytes.toString('latin1', 0, 10_000))) return 'utf-16';
  if (isUtf8(bytes)) return 'utf-8';
  if (/[\xc2-\xdf][\x80-\xbf]|[\xe0-\xef][\x80-\xbf]{2}/.test(bytes.toString('latin1'))) {
    throw new UsageError(
      'The file is partly UTF-8 and partly not. Save it again as UTF-8, or name its encoding with --encoding.',
    );
  }
  console.error(
    'The file is not UTF-8, so it is read as Windows-1252. For another code page, use --encoding.',
  );
  return 'windows-1252';
}

/** The text of a file, with every line end as \n. */
export function decode(bytes: Buffer, encoding = detect(bytes)): string {
  if (!iconv.encodingExists(encoding))
    throw new UsageError(`--encoding ${String(encoding)} is not known.`);
  return iconv.decode(bytes, encoding).replace(/\r*\n|\r/g, '\n');
}
