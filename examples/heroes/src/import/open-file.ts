import { randomUUID } from 'node:crypto';
import { type FileHandle, open, unlink, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { UsageError } from '../usage.js';

const CHUNK_SIZE = 16 * 1024;

/** The file's bytes from its start, however often it is called. */
export async function* readChunks(file: FileHandle): AsyncGenerator<Buffer> {
  for (let position = 0; ;) {
    const { buffer, bytesRead } = await file.read({ buffer: Buffer.alloc(CHUNK_SIZE), position });
    if (!bytesRead) return;
    position += bytesRead;
    yield buffer.subarray(0, bytesRead);
  }
}

/** A file that can be read again. A pipe cannot, so it is copied to the disk. */
export async function openFile(path: string): Promise<FileHandle> {
  const source = await open(path).catch(({ message }: Error) => {
    throw new UsageError(`Cannot read the file. ${message}`);
  });
  const kind = await source.stat();
  if (kind.isFile()) return source;
  try {
    if (kind.isDirectory()) throw new UsageError(`${path} is a folder. Name a CSV file.`);
    const copyPath = join(tmpdir(), `heroes-${randomUUID()}`);
    const copy = await open(copyPath, 'wx+', 0o600);
    // The open file outlives its name, so not even a killed import leaves it behind.
    await unlink(copyPath);
    await writeFile(copy, source.createReadStream({ autoClose: false }));
    return copy;
  } finally {
    await source.close();
  }
}
