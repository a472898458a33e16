/** What a person has typed for a program's input, so that explaining a run does not mean typing it all again. */

/** A line, or null for the end of the input. */
export type Answer = string | null;

export class Answers {
  private given: Answer[] = [];

  forget(): void {
    this.given = [];
  }

  /** A `stdin` for one run. It repeats the answers so far, and then asks for more. */
  reader(ask: () => Promise<Answer>, onRepeat: (answer: Answer) => void = () => {}): () => Promise<Answer> {
    const { given } = this;
    let position = 0;
    return async () => {
      if (position < given.length) onRepeat(given[position]);
      else given.push(await ask());
      return given[position++];
    };
  }

  /** A `stdin` that repeats the answers so far, and then ends. */
  repeater(): () => Answer {
    const left = [...this.given];
    return () => left.shift() ?? null;
  }
}
