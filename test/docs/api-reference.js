// Turns the answer to JSONRPC.Introspect into docs/api.md.
export const API_PAGE = new URL('../../docs/api.md', import.meta.url);

const INTRODUCTION = `# API reference

\`npm run docs:api\` writes this page from \`JSONRPC.Introspect\`, which also has the ranges, lengths and permissions.
[JSON-RPC](json-rpc.md) describes the transports and the older parameter forms.

Parameters stand in the order in which they go by position. \`?\` marks what may be absent, and \`=\` gives a default.
A method without a result answers \`"OK"\`. Names such as \`List.Limits\` are under [Types](#types). Introspect writes
the names of properties in lower case.`;

export const describeApi = (box) => box.call('JSONRPC.Introspect', { filterbytransport: false });

function membersOf({ properties = {}, additionalProperties }) {
  const members = Object.entries(properties).map(([name, property]) => member(name, property));
  return [...members, ...(additionalProperties ? [`*: ${typeOf(additionalProperties)}`] : [])];
}

function typeOf(schema) {
  const { $ref, type, enums, items, extends: base } = schema;
  if ($ref) return $ref;
  if (enums) return enums.map((value) => JSON.stringify(value)).join(' | ');
  if (Array.isArray(type)) return type.map(typeOf).join(' | ');
  if (items) return `[${typeOf(items)}]`;
  const members = membersOf(schema);
  return [base, members.length > 0 ? `{${members.join(', ')}}` : type].filter(Boolean).join(' & ');
}

function member(name, schema) {
  const isTelling = ![undefined, null, '', 0, false].includes(schema.default);
  const fallback = isTelling && schema.name ? ` = ${JSON.stringify(schema.default)}` : '';
  return `${name}${schema.required ? '' : '?'}: ${typeOf(schema)}${fallback}`;
}

const sentence = (text) => text.replace(/\.?$/, '.').replace(/[<*_]/g, '\\$&');

function methodLine(name, { description, params, returns }) {
  const result = typeOf(returns);
  const signature = `(${params.map((parameter) => member(parameter.name, parameter)).join(', ')})`;
  const isPlain = result === 'string' && name !== 'JSONRPC.Ping';
  return `- **${name}**\`${signature}${isPlain ? '' : ` → ${result}`}\` ${sentence(description)}`;
}

const notificationLine = (name, { description, params }) =>
  `- **${name}** notifies with \`${typeOf(params[1])}\`. ${sentence(description)}`;

export function apiReference({ methods, notifications, types }) {
  const lines = [
    ...Object.entries(methods).map(([name, method]) => [name, methodLine(name, method)]),
    ...Object.entries(notifications).map(([name, sent]) => [name, notificationLine(name, sent)]),
  ];
  const namespaces = [...new Set(lines.map(([name]) => name.split('.')[0]))].sort();
  const sections = namespaces.map((namespace) => {
    const own = lines.filter(([name]) => name.startsWith(`${namespace}.`));
    return `## ${namespace}\n\n${own.map(([, line]) => line).join('\n')}`;
  });
  const contents = namespaces.map((name) => `[${name}](#${name.toLowerCase()})`).join(' · ');
  const typeLines = Object.entries(types).map(([id, type]) => `- **${id}** \`${typeOf(type)}\``);
  return `${[INTRODUCTION, contents, ...sections, '## Types', typeLines.join('\n')].join('\n\n')}\n`;
}
