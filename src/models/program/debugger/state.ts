import type { RecordedTrace } from "../../../reference/solidity/evm/index.ts";
import type {
  Account,
  RunStorage,
} from "../../../reference/solidity/state/index.ts";
import type {
  DecodeOptions,
  Preimages,
  ValueNode,
} from "../../../reference/values/index.ts";
import type { VariableGroup } from "./views.ts";

/** What a Solidity run tells of the state at a step, beyond the context in force. */
export class StateView {
  constructor(
    private readonly run: RunStorage,
    private readonly trace: RecordedTrace,
  ) {}

  /** The keys that the run used in the storage that a step works on. */
  keysAt(step: number): Preimages {
    return this.accountAt(step).search.keys;
  }

  /**
   * Adds the variables that other code keeps in the same storage. A library
   * has none of its own, and a proxy's are those of its delegate.
   */
  async complete(
    listed: ValueNode[],
    step: number,
    pages: DecodeOptions["pages"],
  ): Promise<ValueNode[]> {
    const { run, trace } = this;
    const account = this.accountAt(step);
    const others = [...account.storage, ...account.transient].filter(
      ({ owner, borrowed }) => borrowed || owner !== account.running,
    );
    // An argument may have the same name as one of these, but ids must differ.
    const renamed = others.map(({ variable, owner }) => ({
      variable: { ...variable, identifier: `state ${variable.identifier}` },
      owner,
    }));
    const added = await run.decode(account, renamed, trace.stateAt(step), {
      pages,
    });
    return [
      ...listed.map((node) => run.interpret(node, account.running)),
      ...added.map((node, index) => ({
        ...node,
        label: others[index].variable.identifier!,
      })),
    ];
  }

  /** What is no variable in the format's sense. */
  groupsAt(step: number): VariableGroup[] {
    const { run, trace } = this;
    const account = this.accountAt(step);
    const groups: VariableGroup[] = [
      {
        home: "constant",
        nodes: run.constants(account.running ? [account.running] : []),
      },
      {
        home: "unexplained",
        nodes: run.unexplained(account, trace.timeAt(step)),
      },
    ];
    return groups.filter(({ nodes }) => nodes.length > 0);
  }

  private accountAt(step: number): Account {
    const { frame } = this.trace.step(step);
    return this.run.account(frame.address, frame);
  }
}
