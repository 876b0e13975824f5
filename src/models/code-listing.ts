/** A listing as the build made it: extracted, highlighted and linked. */
export interface ListingData {
  id: string;
  file: string;
  /** The declaration shown, unless it is a whole file or an extract. */
  name?: string;
  title?: string;
  usage?: boolean;
  signature?: boolean;
  lines: ListingLine[];
}

export interface ListingLine {
  /** The line's number in the file. Gaps and computed text have none. */
  number?: number;
  /** Set on a line that a tutorial's step adds among older ones. */
  added?: boolean;
  tokens: ListingToken[];
}

export interface ListingToken {
  text: string;
  color?: string;
  /** The listing of this name's declaration, without the base URL. */
  href?: string;
}
