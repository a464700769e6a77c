/** Memoizes `create` for at most `limit` keys, which may come from request headers. */
export function boundedCache<Value>(
  limit: number,
  create: (key: string) => Value,
): (key: string) => Value {
  const entries = new Map<string, Value>();
  return (key) => {
    let value = entries.get(key);
    if (value === undefined) {
      value = create(key);
      if (entries.size >= limit) entries.delete(entries.keys().next().value as string);
      entries.set(key, value);
    }
    return value;
  };
}
