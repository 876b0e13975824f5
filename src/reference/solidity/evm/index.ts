export {
  Chain,
  type ChainOptions,
  type Log,
  type Receipt,
  type Transaction,
} from "./chain.ts";
export { DEFAULT_CHAIN_LIMITS, type ChainLimits } from "./limits.ts";
export type { RecordedTrace } from "./recorded-trace.ts";
export {
  ACCOUNTS,
  DEFAULT_EVM_VERSION,
  EVM_VERSIONS,
  type EvmVersion,
} from "./world.ts";
