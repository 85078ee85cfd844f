import { Topic } from '../events/topic.js';
import type { Method } from './method.js';
import type { Schema } from './schema.js';

export interface Notification {
  method: string;
  sender: string;
  data: unknown;
}

/** Clients recognise the box's own notifications by this sender. */
const OWN_SENDER = 'xbmc';

/** The methods and notifications that features have declared. */
export class RpcRegistry {
  readonly notifications = new Topic<Notification>();
  readonly declaredNotifications = new Map<string, { description: string; data: Schema }>();
  private readonly byName = new Map<string, Method>();

  add(methods: Method[]): void {
    for (const method of methods) {
      if (this.find(method.name)) throw new Error(`${method.name} is declared twice`);
      this.byName.set(method.name.toLowerCase(), method);
    }
  }

  /** Names are matched without regard to case. */
  find(name: string): Method | undefined {
    return this.byName.get(name.toLowerCase());
  }

  get methods(): Method[] {
    return [...this.byName.values()];
  }

  /** Declares a notification, and returns the function that sends it. */
  notification<T>(name: string, description: string, data: Schema<T>): (data: T) => void {
    this.declaredNotifications.set(name, { description, data });
    return (value) => this.notifications.emit({ method: name, sender: OWN_SENDER, data: value });
  }
}
