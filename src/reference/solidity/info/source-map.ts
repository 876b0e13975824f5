/** Into a function, out of one, or neither. */
export type JumpMark = "i" | "o" | "-";

/** The fourth field of each instruction's entry. An empty field repeats the one before. */
export function jumpMarks(sourceMap: string): JumpMark[] {
  let mark: JumpMark = "-";
  return sourceMap
    .split(";")
    .map((entry) => (mark = (entry.split(":")[3] as JumpMark) || mark));
}
