import { expect, it, vi } from 'vitest';
import { boundedCache } from './bounded-cache.js';

it('keeps values up to its limit, and then forgets the oldest', () => {
  const create = vi.fn((key) => ({ key }));
  const get = boundedCache(2, create);
  [...'abacba'].forEach((key) => get(key));
  expect(create.mock.calls.join('')).toBe('abca');
});
