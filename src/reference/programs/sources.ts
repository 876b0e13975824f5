import type { Materials } from "../format/index.ts";
import { bounds } from "./ranges.ts";
import { SourceText, type Position } from "./source-text.ts";

/** A source range, ready to show. */
export interface Location {
  range: Materials.SourceRange;
  source: Materials.Source;
  start: Position;
  /** Just past its last character. */
  end: Position;
}

/** The sources of one compilation. Each is measured when first needed. */
export class Sources {
  private readonly byId: Map<Materials.Id, Materials.Source>;
  private readonly texts = new Map<Materials.Source, SourceText>();

  constructor(private readonly compilation: Materials.Compilation) {
    this.byId = new Map(
      compilation.sources.map((source) => [source.id, source]),
    );
  }

  /** Undefined if the range is not within a source of this compilation. */
  locate(range: Materials.SourceRange): Location | undefined {
    const { id } = range.compilation ?? this.compilation;
    const source = this.byId.get(range.source.id);
    if (!source || id !== this.compilation.id) return undefined;
    const text = this.textOf(source);
    const { start, end } = bounds(range);
    if (
      range.range &&
      !(0 <= start && start <= end && end <= text.byteLength)
    ) {
      return undefined;
    }
    return {
      range,
      source,
      start: text.positionAt(start),
      end: text.positionAt(end),
    };
  }

  private textOf(source: Materials.Source): SourceText {
    const text = this.texts.get(source) ?? new SourceText(source);
    this.texts.set(source, text);
    return text;
  }
}
