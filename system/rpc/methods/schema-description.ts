import type { Fields, Schema } from '../schema.js';

export type Description = Record<string, unknown>;

/** What Kodi lists as the default of an optional value that declares none. */
const IMPLIED_DEFAULTS: Partial<Record<Schema['type'], unknown>> = {
  string: '',
  integer: 0,
  number: 0,
  boolean: false,
  null: null,
  any: null,
  union: null,
};

function listedDefault(schema: Schema): unknown {
  if (schema.type === 'object' || schema.type === 'array') return undefined;
  return schema.default === undefined ? (schema.enums?.[0] ?? IMPLIED_DEFAULTS[schema.type]) : schema.default;
}

/** Writes schemas in Kodi's dialect of JSON Schema, and collects the named types that they refer to. */
export class SchemaDescriber {
  readonly types = new Map<string, Description>();

  constructor(private readonly withDescriptions: boolean) {}

  describe(schema: Schema): Description {
    return schema.id === undefined ? this.spellOut(schema) : { $ref: this.collect(schema.id, schema) };
  }

  parameters(fields: Fields): Description[] {
    return Object.entries(fields).map(([name, schema]) => ({ name, ...this.member(schema) }));
  }

  private member(schema: Schema): Description {
    const presence = schema.optional ? { default: listedDefault(schema) } : { required: true };
    return { ...this.describe(schema), ...presence };
  }

  private collect(id: string, schema: Schema): string {
    if (!this.types.has(id)) {
      // Entered first, so that a type may refer to itself.
      const type: Description = { id, default: schema.variants ? null : listedDefault(schema) };
      this.types.set(id, type);
      Object.assign(type, this.spellOut(schema));
    }
    return id;
  }

  private spellOut(schema: Schema): Description {
    const { enums, minimum, maximum, minLength, minItems, uniqueItems } = schema;
    const { variants, items, properties, additionalProperties, extends: base } = schema;
    const members = Object.entries(properties ?? {}).map(([name, field]) => [
      name.toLowerCase(),
      this.member(field),
    ]);
    return {
      ...{ enums, minimum, maximum, minLength, minItems, uniqueItems },
      ...(base?.id === undefined
        ? { type: variants?.map((variant) => this.describe(variant)) ?? schema.type }
        : { extends: this.collect(base.id, base) }),
      description: this.withDescriptions ? schema.description : undefined,
      items: items && this.describe(items),
      properties: members.length > 0 ? Object.fromEntries(members) : undefined,
      additionalProperties: additionalProperties && this.member({ ...additionalProperties, optional: true }),
    };
  }
}
