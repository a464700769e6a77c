import iconv from 'iconv-lite';
import { UsageError } from '../usage.js';

const withPlainLineEnds = (text: string) =>
  text.replace(/\r+\n?/g, (ends) => (ends.endsWith('\n') ? '\n' : '\n'.repeat(ends.length)));

/** The text of a file in pieces, with every line end as \n. */
export async function* decode(
  chunks: AsyncIterable<Buffer>,
  encoding: string,
): AsyncGenerator<string> {
  if (!iconv.encodingExists(encoding))
    throw new UsageError(`--encoding ${String(encoding)} is not known.`);
  const decoder = iconv.getDecoder(encoding);
  let rest = '';
  for await (const chunk of chunks) {
    const text = rest + decoder.write(chunk);
    // Half a line end, or half a surrogate pair, waits for its other half.
    let end = text.length;
    while (/[\r\ud800-\udbff]/.test(text.charAt(end - 1))) end--;
    rest = text.slice(end);
    yield withPlainLineEnds(text.slice(0, end));
  }
  yield withPlainLineEnds(rest + (decoder.end() ?? ''));
}
