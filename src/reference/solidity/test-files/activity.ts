/** What a run is about to do, so that whoever has to stop it can say where it was. */
export interface Activity {
  /** Such as "calling f()". */
  doing: string;
  /** Whether this runs the contract's code. */
  onChain?: boolean;
  /** Of the test file. */
  line?: number;
}
