$schema: https://json-schema.org/draft/2020-12/schema
$id: schema:ethdebug/format/pointer/region/transient
title: ethdebug/format/pointer/region/transient
description: |
  Bytes in a contract's transient storage, addressed by slot.

  Transient storage (EIP-1153) is laid out like persistent storage, but is
  cleared when the transaction ends. Use it for Solidity's `transient`
  variables.
type: object
allOf:
  - $ref: schema:ethdebug/format/pointer/region/base
  - $ref: schema:ethdebug/format/pointer/scheme/segment
properties:
  location:
    description: Selects transient storage.
    const: transient
required: [location]
unevaluatedProperties: false
examples:
  # `bool transient locked`, a reentrancy lock in the lowest byte of slot 0 [state: transient]
  - name: locked
    location: transient
    slot: 0
    offset: 31
    length: 1
  # `uint256 transient debt`, which fills slot 1 [state: transient]
  - name: debt
    location: transient
    slot: 1
