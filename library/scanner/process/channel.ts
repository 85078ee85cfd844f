import { InputError } from '../../../system/logging/errors.js';
import type { FromScanner, ToScanner } from '../messages.js';

type Answer = Extract<ToScanner, { type: 'answer' }>;

/** The scanner process's line to the box. */
export class Channel {
  private readonly questions = new Map<number, (answer: Answer) => void>();
  private nextId = 0;

  /** Resolves once the message has left this process. */
  send(message: FromScanner): Promise<void> {
    return new Promise((resolve) => process.send?.(message, () => resolve()));
  }

  async ask(question: unknown): Promise<unknown> {
    const id = this.nextId++;
    const answer = new Promise<Answer>((resolve) => this.questions.set(id, resolve));
    await this.send({ type: 'question', id, question });
    const { value, failure } = await answer;
    this.questions.delete(id);
    if (failure !== undefined) throw new InputError(failure);
    return value;
  }

  answered(answer: Answer): void {
    this.questions.get(answer.id)?.(answer);
  }
}
