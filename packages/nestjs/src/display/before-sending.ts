/** The methods through which Nest sends a body, and which argument that is. */
const EXPRESS = { json: 0, render: 1 };
const FASTIFY = { send: 0, view: 1 };

/** Passes the body of this one reply through `change`, after every interceptor has run. */
export function beforeSending(reply: object, change: (body: unknown) => unknown): void {
  for (const [name, at] of Object.entries('json' in reply ? EXPRESS : FASTIFY)) {
    const send: unknown = Reflect.get(reply, name);
    if (typeof send !== 'function') continue;
    Reflect.set(reply, name, (...args: unknown[]): unknown =>
      (send as (...args: unknown[]) => unknown).apply(
        reply,
        args.map((argument, index) => (index === at ? change(argument) : argument)),
      ),
    );
  }
}
