declare module 'lirc-client' {
  import { EventEmitter } from 'node:events';

  export class Lirc extends EventEmitter {
    constructor(config: { path: string; autoconnect: boolean; reconnect: boolean });
    _socket: import('node:net').Socket | null;
    _handleQueue(): void;
    _read(data: string): void;
    connect(): Promise<void>;
  }
}
