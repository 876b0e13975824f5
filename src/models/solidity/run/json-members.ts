/** One member of a JSON object or array, without what it holds. */
export interface JsonMember {
  key: string;
  /** A scalar as JSON, or a glimpse of anything else. */
  text: string;
  /** How many members it has. */
  size: number;
}

export const PAGE = 100;
const GLIMPSE = 90;
const MAX_SCALAR = 2000;

/** One page of the members at a path. */
export function membersAt(
  root: unknown,
  path: readonly string[],
  start: number,
): JsonMember[] {
  const parent = path.reduce(
    (value, key) => (value as Record<string, unknown> | undefined)?.[key],
    root,
  );
  return membersOf(parent)
    .slice(start, start + PAGE)
    .map(([key, value]) => {
      const size = membersOf(value).length;
      const room = size > 0 ? GLIMPSE : MAX_SCALAR;
      const text = glimpse(value, room);
      const shown = text.length > room ? `${text.slice(0, room)}…` : text;
      return { key, size, text: shown };
    });
}

function membersOf(value: unknown): [string, unknown][] {
  return typeof value === "object" && value !== null
    ? Object.entries(value).filter(([, member]) => member !== undefined)
    : [];
}

/** Stops writing once it is past its room, since the value can be megabytes. */
function glimpse(value: unknown, room: number): string {
  if (typeof value !== "object" || value === null) return JSON.stringify(value);
  const isList = Array.isArray(value);
  const members = membersOf(value);
  // Scalars say most in little room: an instruction's offset, a type's kind.
  const nested = ([, member]: [string, unknown]): number =>
    Number(typeof member === "object");
  if (!isList) members.sort((a, b) => nested(a) - nested(b));
  let text = "";
  for (const [key, member] of members) {
    if (text.length > room) break;
    text += (text && ", ") + (isList ? "" : `${key}: `);
    text += glimpse(member, room - text.length);
  }
  return isList ? `[${text}]` : `{${text}}`;
}
