import type { HexString } from "../abi/parameters.ts";
import { parseWord } from "./parse-words.ts";
import type { Scanner } from "./scanner.ts";
import type { ExpectedEvent } from "./syntax.ts";

/** `#` before a value makes it a topic. Before anything else, it starts a comment. */
const INDEXED = /#(?=-?\d|"|hex"|true|false|left\(|right\()/y;

/** The lines `~ emit SIGNATURE[ from 0xADDRESS][: VALUES]` that come next. */
export function parseEvents(
  scanner: Scanner,
  parseSignature: (scanner: Scanner) => string,
): ExpectedEvent[] {
  const events: ExpectedEvent[] = [];
  while (scanner.takeAhead(/~ *emit\b */y)) {
    if (!scanner.peek(/[\w$]+ *\(/y))
      scanner.expect(
        /(?=<anonymous>)/y,
        'a signature such as "Sent(address,uint256)", or "<anonymous>"',
      );
    const signature = scanner.take(/<anonymous>/y)
      ? undefined
      : parseSignature(scanner);
    const from = scanner.take(/ *from\b */y)
      ? scanner.expect(/0x([\da-fA-F]{1,40})\b/y, "an address")[1]
      : undefined;
    events.push({
      signature,
      from: from && `0x${from.toLowerCase().padStart(40, "0")}`,
      ...(scanner.take(/[^\S\n]*:[^\S\n]*/y)
        ? parseValues(scanner)
        : { topics: [], data: "0x" }),
    });
  }
  return events;
}

function parseValues(scanner: Scanner): Pick<ExpectedEvent, "topics" | "data"> {
  const topics: HexString[] = [];
  let data: HexString = "0x";
  for (;;) {
    const start = scanner.offset;
    const isTopic = scanner.take(INDEXED) !== null;
    const [word] = parseWord(scanner);
    if (isTopic && word.length !== 64)
      scanner.fail(
        "an indexed value is one word: of a string or an array, write its hash",
        start,
      );
    if (isTopic) topics.push(`0x${word}`);
    else data = `${data}${word}`;
    if (!scanner.take(/[^\S\n]*,/y)) return { topics, data };
    scanner.refuseTrailingComma();
    scanner.take(/\s*/y);
  }
}
