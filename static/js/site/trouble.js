// Telling a failure that we foresaw, and can explain, from a fault in our own scripts.

export class Trouble extends Error {}

/** A sentence for the reader. A fault of our own also goes to the console. */
export function explain(error) {
  if (error instanceof Trouble) return error.message;
  console.error(error);
  return `This page met a fault of its own (${error.message}); please report it.`;
}
