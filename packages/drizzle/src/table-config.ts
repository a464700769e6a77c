const NAMES_ONLY = {
  // An operator is eight calls away, and one more for each alias around its column.
  stackTraceLimit: 12,
  // Cheaper than the usual text, and it keeps source maps out.
  prepareStackTrace: (_: Error, sites: NodeJS.CallSite[]) =>
    sites.map((site) => site.getFunctionName()),
};

/** Not by assignment, which throws where the built-ins are frozen. */
function configure(settings: Record<keyof typeof NAMES_ONLY, unknown>): void {
  Reflect.set(Error, 'stackTraceLimit', settings.stackTraceLimit);
  Reflect.set(Error, 'prepareStackTrace', settings.prepareStackTrace);
}

/**
 * The names of the nearest calling functions, innermost first. Drizzle has no hook that says who
 * asks for a column. A minifier changes the names, so no query's result may depend on them.
 */
export function callers(): unknown[] {
  const { stackTraceLimit, prepareStackTrace } = Error as unknown as typeof NAMES_ONLY;
  configure(NAMES_ONLY);
  try {
    const stack: unknown = new Error().stack;
    if (Array.isArray(stack)) return stack;
    return String(stack)
      .split('\n')
      .map((line) => /(\w+)(?: \(|@)/.exec(line)?.[1]);
  } finally {
    configure({ stackTraceLimit, prepareStackTrace });
  }
}
