export type Unsubscribe = () => void;

/** The side of a topic that its owner hands out. */
export interface Subscribable<T> {
  on(listener: (event: T) => void): Unsubscribe;
}

/** A typed event. State that the screen shows belongs in a signal instead. */
export class Topic<T = void> implements Subscribable<T> {
  private readonly listeners = new Set<(event: T) => void>();

  on(listener: (event: T) => void): Unsubscribe {
    this.listeners.add(listener);
    return () => this.listeners.delete(listener);
  }

  /** A listener that throws harms no other: its error goes to the process-wide handler, which logs it. */
  emit(event: T): void {
    for (const listener of [...this.listeners]) {
      try {
        listener(event);
      } catch (error) {
        void Promise.reject(error instanceof Error ? error : new Error(String(error)));
      }
    }
  }
}
