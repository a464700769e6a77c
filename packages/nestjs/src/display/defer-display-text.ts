// A serializer may run after the interceptor, and would not know that `bornDisplay` must go when
// `born` does. So the text is no field of the body until the body is sent, or turned into JSON.
import { types } from 'node:util';
import {
  addDisplayText,
  type DateFields,
  type Display,
  findDateFields,
  isWalkable,
  toJson,
} from './add-display-text.js';
import { overlay } from './overlay.js';

/** The methods through which Nest sends a body, and which argument that is. */
const EXPRESS = { json: 0, render: 1 };
const FASTIFY = { send: 0, view: 1 };

/** `body` with no new field, but with display text in its JSON. */
function withTextInJson(body: object, display: Display, dateFields: DateFields): object {
  // Of a plain body the overlay is a copy, and it is the copy that later interceptors change.
  const current = () =>
    types.isProxy(handedOn) || 'toJSON' in body ? body : overlay(handedOn, {});
  const value = () => toJson(addDisplayText(current(), display, dateFields));
  const handedOn = overlay(body, Object.defineProperty({}, 'toJSON', { value }));
  return handedOn;
}

/** A server-sent event passes no method of the reply; Nest sends the JSON of its `data`. */
export function withTextInEvent(event: unknown, display: Display): unknown {
  if (!isWalkable(event) || !isWalkable(event.data)) return event;
  return overlay(event, { data: withTextInJson(event.data, display, findDateFields(event.data)) });
}

/** What to hand on in place of `body`. Whatever `reply` is given in the end gets the text. */
export function deferDisplayText(body: unknown, display: Display, reply: object): unknown {
  if (!isWalkable(body)) return body;
  const senders = Object.entries('json' in reply ? EXPRESS : FASTIFY).filter(
    ([name]) => name in reply,
  );
  if (!senders.length) return addDisplayText(body, display);

  const dateFields = findDateFields(body);
  const handedOn = dateFields.size ? withTextInJson(body, display, dateFields) : body;
  for (const [name, at] of senders) {
    const send = Reflect.get(reply, name) as (...args: unknown[]) => unknown;
    Reflect.set(reply, name, (...args: unknown[]) => {
      if (args[at] === handedOn && handedOn !== body) args[at] = toJson(handedOn);
      else if (isWalkable(args[at])) args[at] = addDisplayText(args[at], display, dateFields);
      return send.apply(reply, args);
    });
  }
  return handedOn;
}
