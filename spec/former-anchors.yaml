# An example's anchor comes from its caption, so a new caption would break links
# to it. By page, this leads each released anchor to the example that has taken
# its place.
pointer:
  example-a-list-of-pointers-is-not-a-pointer-put-it-in-a-group: example-a-bare-list-of-regions
  example-a-uint256-that-fills-storage-slot-1: example-uint256-supply-a-state-variable-that-fills-storage-slot-1
  example-a-solidity-string-at-slot-1-in-whichever-of-its-two-layouts-it-has-now: example-a-solidity-string-at-slot-1-in-its-short-or-its-long-layout-whichever-it-has-now
pointer/collection:
  example-two-forms-in-one-object-the-group-belongs-under-in: example-a-scope-and-a-group-in-one-object
  example-a-scope-a-group-and-a-list-that-describe-a-uint256-at-slot-2: example-a-group-and-a-list-that-describe-uint256-amounts-at-slot-2
pointer/collection/conditional:
  example-a-short-string-at-slot-0-whose-even-last-byte-selects-else: example-the-string-at-slot-0-is-short-so-its-even-flag-selects-else
  example-expressions-have-no-booleans-write-1: example-a-boolean-as-the-condition
  example-a-string-at-slot-1-that-is-known-to-be-43-bytes-long-and-so-takes-the-long-layout: example-the-string-at-slot-0-is-short-so-its-even-flag-selects-else
pointer/collection/group:
  example-a-group-needs-at-least-one-member: example-an-empty-group
  example-a-struct-of-an-address-a-uint64-and-a-bool-packed-into-slot-0: example-a-packed-struct-in-slot-0-struct-address-owner-uint64-nonce-bool-paused
  example-an-array-s-address-on-the-stack-then-the-length-that-it-leads-to: example-a-memory-array-s-address-on-the-stack-then-the-length-that-is-stored-at-that-address
pointer/collection/list:
  example-the-index-must-be-named-even-if-it-is-not-used: example-a-list-without-each
  example-the-first-three-items-of-a-uint256-declared-at-slot-2: example-uint256-3-prices-declared-at-slot-4-with-one-item-in-each-slot
  example-a-uint128-3-at-slot-0-two-items-to-a-slot-and-the-low-half-first: example-a-packed-uint128-3-at-slot-0-two-items-share-a-slot-the-first-in-its-low-half
pointer/collection/reference:
  example-a-mapping-template-used-for-two-keys: example-one-template-used-for-two-keys
  example-arguments-go-in-a-scope-around-the-reference: example-an-argument-inside-the-reference
  example-a-shared-template-that-expects-no-variables: example-a-reference-to-supply-a-template-from-the-resources-that-expects-no-variables
  example-the-same-template-with-its-region-renamed: example-the-template-supply-calls-its-region-value-and-this-reference-renames-it
pointer/collection/scope:
  example-a-variable-holds-an-expression-s-value-never-a-region: example-a-region-as-a-variable-s-value
  example-a-mapping-entry-worked-out-in-named-steps: example-one-entry-of-balances-a-mapping-at-slot-3-worked-out-in-named-steps
pointer/collection/templates:
  example-a-template-wraps-its-pointer-in-expect-and-for: example-a-pointer-where-a-template-belongs
  example-one-template-for-a-packed-field-which-counts-from-the-low-end-as-compilers-do: example-one-template-for-any-packed-field-where-shift-counts-bytes-from-the-low-end
pointer/expression:
  example-a-difference-takes-exactly-two-operands: example-a-difference-of-three-operands
  example-nonce-ends-where-owner-starts: example-nonce-is-in-the-same-slot-as-owner-and-ends-where-owner-starts
  example-name-the-region-in-a-group-first-then-read-it-by-name: example-a-region-as-the-operand
  example-a-literal-as-the-slot-of-an-array-s-length: example-a-literal-as-the-slot-of-that-array-s-length
  example-a-literal-as-the-slot-of-an-array-s-length-running: example-a-literal-as-the-slot-of-that-array-s-length-running
  example-a-hash-as-the-slot-of-that-array-s-first-item: example-the-slot-of-amounts-1-for-a-uint256-amounts-that-is-declared-at-slot-2
  example-a-hash-as-the-slot-of-that-array-s-first-item-running: example-the-slot-of-amounts-1-for-a-uint256-amounts-that-is-declared-at-slot-2-running
  example-a-sum-as-the-slot-of-the-item-at-index-2: example-the-slot-of-amounts-1-for-a-uint256-amounts-that-is-declared-at-slot-2
  example-a-sum-as-the-slot-of-the-item-at-index-2-running: example-the-slot-of-amounts-1-for-a-uint256-amounts-that-is-declared-at-slot-2-running
pointer/identifier:
  example-a-name-cannot-hold-a-dot-write-position-x: example-a-dotted-path-as-a-name
pointer/region:
  example-memory-has-no-slots-give-an-offset-and-a-length: example-a-slot-in-memory
  example-an-address-in-the-low-20-bytes-of-storage-slot-0: example-address-owner-in-the-low-20-bytes-of-storage-slot-0
pointer/region/base:
  example-a-name-is-an-identifier-so-it-cannot-hold-an-index: example-an-index-in-a-name
  example-a-named-region-in-storage-before-its-address-is-added: example-the-name-and-location-of-a-region-without-its-address
  example-a-named-region-in-storage-before-its-address-is-added-running: example-the-name-and-location-of-a-region-without-its-address-running
pointer/region/calldata:
  example-a-slice-has-a-length-not-an-end: example-an-end-in-place-of-a-length
  example-the-selector-of-transfer-address-uint256: example-the-function-selector-of-that-call
  example-its-second-argument: example-amount-in-a-call-to-transfer-address-to-uint256-amount
pointer/region/code:
  example-a-region-cannot-name-another-account-s-code: example-another-account-s-code
  example-an-immutable-address-the-low-20-bytes-of-the-operand-of-a-push32-at-5: example-address-immutable-owner-in-the-last-20-bytes-of-a-push32-that-starts-at-offset-5
pointer/region/memory:
  example-the-length-is-required-even-for-one-word: example-a-word-without-its-length
  example-solidity-s-free-memory-pointer: example-solidity-s-free-memory-pointer-the-word-at-0x40
pointer/region/returndata:
  example-the-location-s-name-is-all-lower-case: example-the-location-in-camel-case
pointer/region/stack:
  example-slots-count-down-from-the-top-and-are-never-negative: example-1-for-the-top-of-the-stack
  example-the-word-on-top-of-the-stack: example-uint256-amount-on-top-of-the-stack
  example-an-address-in-the-low-20-bytes-of-the-item-below-it: example-address-recipient-in-the-low-20-bytes-of-the-item-below-the-top
pointer/region/storage:
  example-a-number-in-a-string-must-be-hex: example-a-decimal-number-in-a-string
  example-a-uint256-that-fills-slot-1: example-uint256-supply-which-fills-slot-1
  example-a-uint64-packed-above-a-20-byte-address-in-slot-0: example-uint64-nonce-packed-into-slot-0-beside-a-20-byte-address
pointer/region/transient:
  example-transient-storage-is-addressed-by-slot: example-an-offset-without-a-slot
  example-a-reentrancy-lock-a-bool-in-the-lowest-byte-of-slot-0: example-bool-transient-locked-a-reentrancy-lock-in-the-lowest-byte-of-slot-0
  example-a-uint256-that-fills-slot-1: example-uint256-transient-debt-which-fills-slot-1
pointer/region/virtual:
  example-a-constant-of-18-that-takes-up-no-place-in-the-machine: example-uint256-constant-decimals-18-which-is-stored-nowhere
pointer/scheme/fragment:
  example-all-32-bytes-of-a-hash: example-all-32-bytes-of-the-hash-of-the-text-transfer-address-uint256
  example-all-32-bytes-of-a-hash-running: example-all-32-bytes-of-the-hash-of-the-text-transfer-address-uint256-running
  example-its-first-four-bytes-the-selector-of-transfer-address-uint256: example-only-the-first-four-bytes-of-that-hash-which-are-the-function-s-selector
  example-its-first-four-bytes-the-selector-of-transfer-address-uint256-running: example-only-the-first-four-bytes-of-that-hash-which-are-the-function-s-selector-running
pointer/scheme/segment:
  example-an-offset-cannot-count-back-from-the-end-write-12: example-a-negative-offset
  example-a-whole-slot: example-a-whole-slot-and-the-low-20-bytes-of-a-slot
  example-a-whole-slot-running: example-a-whole-slot-and-the-low-20-bytes-of-a-slot
  example-a-uint64-packed-20-bytes-from-the-low-end-of-its-slot: example-uint64-nonce-which-is-bytes-4-to-11-of-slot-0
  example-a-uint64-packed-20-bytes-from-the-low-end-of-its-slot-running: example-uint64-nonce-which-is-bytes-4-to-11-of-slot-0-running
  example-an-offset-that-carries-giving-the-last-two-bytes-of-slot-1: example-an-offset-that-carries-into-the-next-slot-giving-the-last-two-bytes-of-slot-1
  example-an-offset-that-carries-giving-the-last-two-bytes-of-slot-1-running: example-an-offset-that-carries-into-the-next-slot-giving-the-last-two-bytes-of-slot-1-running
pointer/scheme/slice:
  example-unlike-a-segment-a-slice-has-no-default-offset: example-a-length-without-an-offset
pointer/template:
  example-with-no-parameters-write-expect: example-a-template-without-expect
program:
  example-the-five-bytes-0x60015f5500-which-set-a-state-variable-to-1: example-the-five-bytes-0x60015f5500-which-run-the-statement-count-1-and-stop
program/context:
  example-a-source-range-and-a-variable-both-true-at-once: example-the-source-range-of-the-statement-count-1-and-the-variable-that-it-sets
program/context/frame:
  example-a-range-in-the-intermediate-code: example-a-range-in-the-intermediate-code-whose-text-is-source-1
program/context/function:
  example-a-function-s-name-and-the-place-where-it-is-declared: example-the-function-increment-and-the-place-where-it-is-declared
program/context/function/invoke:
  example-entering-add-uint256-a-uint256-b: example-entering-the-internal-function-add-uint256-a-uint256-b-with-its-arguments-on-the-stack
  example-the-entry-of-an-internal-function-with-its-two-arguments-on-the-stack: example-entering-the-internal-function-add-uint256-a-uint256-b-with-its-arguments-on-the-stack
  example-a-call-described-by-the-operands-that-it-is-about-to-pop: example-the-call-for-token-transfer-to-amount-described-by-the-operands-that-it-is-about-to-pop
program/context/function/return:
  example-an-internal-function-that-leaves-its-result-on-top-of-the-stack: example-the-internal-function-add-returns-and-leaves-its-result-on-top-of-the-stack
  example-an-external-call-that-has-handed-back-one-word-and-a-success-flag: example-an-external-call-and-its-return-both-in-the-caller-s-program
program/context/function/revert:
  example-an-arithmetic-overflow-in-solidity: example-the-function-add-fails-solidity-s-check-for-arithmetic-overflow
  example-a-custom-error-with-one-argument-encoded-in-memory: example-revert-toolow-balance-the-error-s-selector-and-one-argument-are-in-memory
program/context/pick:
  example-one-instruction-that-serves-the-same-statement-in-two-functions: example-one-instruction-that-serves-the-same-statement-in-both-deposit-and-withdraw
program/context/transform:
  example-a-constant-that-was-worked-out-at-compile-time: example-a-constant-that-was-computed-at-compile-time-inside-an-inlined-function
  example-code-that-was-inlined-into-a-function-that-was-itself-inlined: example-an-instruction-in-the-body-of-a-function-that-was-inlined
program/context/variables:
  example-amount-was-on-top-after-the-push1-it-is-in-slot-1: example-amount-was-on-top-and-after-the-push1-it-is-in-slot-1
  example-a-state-variable-with-all-four-facts: example-the-state-variable-uint256-count-in-storage-slot-0
  example-a-variable-that-is-in-scope-but-that-the-optimizer-keeps-nowhere: example-a-variable-that-is-in-scope-but-that-the-optimizer-has-removed
program/instruction:
  example-a-push-that-leaves-a-new-local-variable-on-top-of-the-stack: example-uint256-answer-42-once-the-push-has-run-the-variable-is-on-top-of-the-stack
  example-an-instruction-about-which-the-compiler-says-nothing-more: example-an-instruction-with-no-context-about-which-the-compiler-has-nothing-to-say
type/base:
  example-an-elementary-type-fields-beyond-the-skeleton-are-not-checked: example-an-elementary-type-this-schema-checks-its-kind-but-not-its-bits
type/complex/array:
  example-solidity-s-bool-3-any-number-of-arrays-of-three: example-solidity-s-address-3
type/complex/tuple:
  example-the-results-bool-ok-bytes-of-which-one-is-named: example-the-results-of-a-function-that-returns-bool-ok-bytes-memory
type/definition:
  example-a-name-and-its-declaration: example-the-struct-order-whose-declaration-starts-at-byte-58-of-source-0
type/elementary:
  example-the-class-may-be-stated: example-solidity-s-bool-with-its-class-stated
type/elementary/contract:
  example-a-contract-that-accepts-ether: example-the-contract-vault-which-accepts-ether
  example-an-interface: example-the-interface-ierc20
type/specifier:
  example-written-in-place: example-solidity-s-bytes32-written-in-place
  example-by-reference: example-the-same-type-by-reference
type/wrapper:
  example-an-array-s-element-type: example-an-array-s-element-type-given-by-reference
  example-a-struct-s-member-the-name-sits-beside-the-type: example-the-struct-member-address-buyer-whose-name-sits-beside-its-type
