const MOST_ENTRIES = 512;
const LONGEST_TEMPLATE = 4096;

/** Remembers what a parser made of recent templates, since a program uses the same few again and again. */
export class TemplateCache<Parsed> {
  private readonly entries = new Map<string, Parsed>();

  constructor(private readonly parse: (template: string) => Parsed) {}

  get(template: string): Parsed {
    if (template.length > LONGEST_TEMPLATE) return this.parse(template);
    let parsed = this.entries.get(template);
    if (parsed === undefined) {
      parsed = this.parse(template);
      if (this.entries.size >= MOST_ENTRIES) this.entries.clear();
      this.entries.set(template, parsed);
    }
    return parsed;
  }
}
