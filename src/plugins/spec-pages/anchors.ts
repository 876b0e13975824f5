import { claimId } from "../mdx/elements.ts";
import type { Field } from "./shape.ts";

export function headingId(text: string): string {
  return text
    .toLowerCase()
    .replace(/[^\p{L}\p{N}\s_-]/gu, "")
    .trim()
    .replace(/\s/g, "-");
}

/** Hands out a page's ids. Fields ask first, so that each gets its own name. */
export class Anchors {
  private readonly taken = new Set<string>();
  private readonly fields = new Map<Field, string[]>();

  /** A nested field also answers to its bare key, if no other field has it. */
  constructor(fields: Field[]) {
    const named = fields.filter(({ presence }) => presence !== "pattern");
    for (const field of named) this.fields.set(field, [this.claim(field.path)]);
    for (const field of named) {
      if (this.has(field.key)) continue;
      this.fields.get(field)!.push(this.claim(field.key));
    }
  }

  of(field: Field): string[] {
    return this.fields.get(field) ?? [];
  }

  has(id: string): boolean {
    return this.taken.has(id);
  }

  claim(wanted: string): string {
    return claimId(wanted, this.taken);
  }

  /** Gives another id to each heading whose own would hide a field. */
  avoidIn(prose: string): string {
    return prose.replace(
      /^(`{3,})[^]*?^\1|^#{2,6} +(.*?)(?: *\{\/\* *#(\S+) *\*\/\})? *$/gm,
      (text, _fence, title?: string, explicit?: string) => {
        if (title === undefined) return text;
        const id = explicit ?? headingId(title);
        if (!this.has(id)) return text;
        const level = text.split(" ")[0];
        return `${level} ${title} {/* #${this.claim(`about-${id}`)} */}`;
      },
    );
  }
}
