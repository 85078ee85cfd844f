// What `hearth appliance provision` leaves for Hearth, which takes each entry out as it applies it.
import {
  array,
  boolean,
  integer,
  object,
  oneOf,
  optional,
  string,
  union,
  type Infer,
} from '../rpc/schema.js';
import { CONTENTS, GRANTS, REPEATS } from './provisioning-values.js';

export const HANDOVER_NAME = 'provisioning.json';

const line = integer();
const maybeText = optional(string());
const schema = object({
  /** The name of the file on the card. */
  file: string(),
  mistakes: array(object({ line, message: string() })),
  /** How many of the mistakes the viewer has read. */
  seen: optional(integer()),
  settings: array(object({ line, id: string(), value: union(string(), array(string())) })),
  sources: array(
    object({
      line,
      path: string(),
      content: oneOf(CONTENTS),
      name: maybeText,
      user: maybeText,
      password: maybeText,
    }),
  ),
  /** `copy` is the name of the zip's copy in the home folder. */
  addons: array(
    object({
      line,
      zip: maybeText,
      copy: maybeText,
      url: maybeText,
      permissions: optional(array(oneOf(GRANTS))),
    }),
  ),
  playlist: optional(object({ line, items: array(string()), repeat: oneOf(REPEATS), shuffle: boolean() })),
});

export const HANDOVER_FORMAT = { version: 1, schema };
export type Handover = Infer<typeof schema>;
