/** Lets a long list of names be written as one text. */
export const words = (text: string): string[] => text.trim().split(/\s+/);
