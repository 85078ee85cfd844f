const ERRORS = {
  parse: { code: -32700, message: 'Parse error.' },
  invalidRequest: { code: -32600, message: 'Invalid request.' },
  methodNotFound: { code: -32601, message: 'Method not found.' },
  invalidParams: { code: -32602, message: 'Invalid params.' },
  internal: { code: -32603, message: 'Internal error.' },
  badPermission: { code: -32099, message: 'Bad client permission.' },
  failed: { code: -32100, message: 'Failed to execute method.' },
} as const;

/** Thrown by a method to answer with one of Kodi's error objects. */
export class RpcError extends Error {
  readonly code: number;

  constructor(
    kind: keyof typeof ERRORS,
    readonly data?: unknown,
  ) {
    super(ERRORS[kind].message);
    this.code = ERRORS[kind].code;
  }

  toJSON(): { code: number; message: string; data?: unknown } {
    return { code: this.code, data: this.data, message: this.message };
  }
}
