import { toJsonPointer } from "../json-pointer.ts";
import { isObject, type JsonObject } from "../objects.ts";
import type { OnRepeat, TextOutline } from "./outline.ts";
import { MAX_TEXT_DEPTH, TextError, tooDeep } from "./syntax-error.ts";
import { LibraryReader } from "./yaml-library.ts";
import type { YamlNode } from "./yaml-node.ts";
import { readQuickly } from "./yaml-quick.ts";

/** How many characters all the aliases of a text may stand for. */
export const MAX_ALIASED = 10_000_000;

/** The library alone reads a text that is shorter than this. */
const LONG_TEXT = 50_000;

interface Built {
  value: unknown;
  /** The levels of nesting in the value, with its aliases expanded. */
  height: number;
}

interface Anchored extends Built {
  node: YamlNode;
  size: number;
}

/** Reads one YAML document as JSON data. Throws a `TextError`. */
export function parseYaml(
  text: string,
  onRepeat: OnRepeat,
): { value: unknown; outline: TextOutline } {
  const outline =
    text.length < LONG_TEXT
      ? new LibraryReader(text).read({ from: 0, to: text.length })
      : readQuickly(text);
  const builder = new Builder(text, onRepeat);
  const { value } = builder.build(outline);
  // JSON data shares no parts.
  const isShared = builder.aliased > 0;
  return {
    value: isShared ? JSON.parse(JSON.stringify(value)) : value,
    outline,
  };
}

/** Where each value stands, in a text that `parseYaml` has accepted. */
export const outlineYaml = (text: string): TextOutline =>
  parseYaml(text, () => {}).outline;

/** Makes values of nodes, and counts what aliases add before anything is copied. */
class Builder {
  aliased = 0;
  private readonly keys: (string | number)[] = [];
  private readonly anchors = new Map<string, Anchored | "unfinished">();

  constructor(
    private readonly text: string,
    private readonly onRepeat: OnRepeat,
  ) {}

  build(node: YamlNode): Built {
    if (this.keys.length > MAX_TEXT_DEPTH) throw tooDeep(node.from);
    if (node.alias !== undefined) return this.alias(node);
    const before = this.aliased;
    if (node.anchor) this.anchors.set(node.anchor, "unfinished");
    const built = node.children
      ? this.collection(node, node.children)
      : { value: node.value, height: 0 };
    const size = node.to - node.from + this.aliased - before;
    if (node.anchor) this.anchors.set(node.anchor, { ...built, node, size });
    return built;
  }

  private alias({ alias, from }: YamlNode): Anchored {
    const target = this.anchors.get(alias!);
    if (!target)
      throw new TextError(
        "no anchor of this name comes before the alias",
        from,
      );
    if (target === "unfinished")
      throw new TextError(
        "through this alias a value contains itself, which JSON cannot express",
        from,
        "cyclic-value",
      );
    if (this.keys.length + target.height > MAX_TEXT_DEPTH) throw tooDeep(from);
    this.aliased += target.size;
    if (this.aliased > MAX_ALIASED)
      throw new TextError(
        `the aliases stand for more than ${MAX_ALIASED / 1e6} MB of text, which is the limit`,
        from,
        "too-large",
      );
    return target;
  }

  private collection(node: YamlNode, children: YamlNode[]): Built {
    const object: JsonObject = {};
    let height = 1;
    const values = children.map((child, index) => {
      const { name, key } = child;
      this.keys.push(name ?? index);
      if (key && Object.hasOwn(object, name!))
        this.onRepeat(name!, () => toJsonPointer(this.keys), key.from);
      const built = this.build(child);
      if (key) setField(object, name!, built.value);
      if (this.isMergeKey(child)) this.noteMerged(child);
      this.keys.pop();
      height = Math.max(height, built.height + 1);
      return built.value;
    });
    if (!node.isMap) return { value: values, height };
    return {
      value: "<<" in object ? this.merge(node, values) : object,
      height,
    };
  }

  /** In quotes, `<<` is a key like any other. */
  private isMergeKey({ name, key }: YamlNode): boolean {
    return name === "<<" && this.text[key!.from] === "<";
  }

  private noteMerged(source: YamlNode): void {
    const target = source.alias && this.anchors.get(source.alias);
    if (typeof target === "object") return this.noteMerged(target.node);
    source.isMerged = true;
    if (!source.isMap) source.children?.forEach((map) => this.noteMerged(map));
  }

  /**
   * A merge key stands for the members of a map, or of a list of maps. The map's
   * own members win over those, and an earlier map wins over a later one. The
   * outline gets the members too.
   */
  private merge(map: YamlNode, values: unknown[]): JsonObject {
    const object: JsonObject = {};
    const members = new Map<string, YamlNode>();
    const put = (member: YamlNode, value: unknown): void => {
      setField(object, member.name!, value);
      members.set(member.name!, member);
    };
    for (const [index, child] of map.children!.entries()) {
      if (!this.isMergeKey(child)) put(child, values[index]);
      else
        for (const [member, value] of mergedMembers(child, values[index]))
          if (!members.has(member.name!)) put(member, value);
    }
    map.children = [...members.values()];
    return object;
  }
}

function setField(object: JsonObject, name: string, value: unknown): void {
  // Assigning to `__proto__` would make no field.
  if (name === "__proto__")
    Object.defineProperty(object, name, {
      value,
      enumerable: true,
      writable: true,
      configurable: true,
    });
  else object[name] = value;
}

/** A member that comes through an alias has the place of that alias. */
function* mergedMembers(
  merge: YamlNode,
  given: unknown,
): Generator<[member: YamlNode, value: unknown]> {
  const isList = Array.isArray(given);
  for (const [index, map] of (isList ? given : [given]).entries()) {
    const source = (isList && merge.children?.[index]) || merge;
    const { from, to } = source;
    if (!isObject(map))
      throw new TextError(
        "the merge key `<<` takes a map or a list of maps, as in `<<: *base`",
        from,
      );
    const members =
      source.children ??
      Object.keys(map).map((name) => ({ from, to, name, key: merge.key }));
    for (const member of members) yield [member, map[member.name!]];
  }
}
