$schema: https://json-schema.org/draft/2020-12/schema
$id: schema:ethdebug/format/pointer/region/storage
title: ethdebug/format/pointer/region/storage
description: |
  Bytes in a contract's persistent storage, addressed by slot.

  Use it for state variables, whether they fill a slot, share one with their
  neighbours, or are at a slot that is found by hashing.
type: object
allOf:
  - $ref: schema:ethdebug/format/pointer/region/base
  - $ref: schema:ethdebug/format/pointer/scheme/segment
properties:
  location:
    description: Selects persistent storage.
    const: storage
required: [location]
unevaluatedProperties: false
examples:
  # `uint256 supply`, which fills slot 1 [state: packed]
  - name: supply
    location: storage
    slot: 1
  # `uint64 nonce`, packed into slot 0 beside a 20-byte address [state: packed]
  - name: nonce
    location: storage
    slot: 0
    offset: 4
    length: 8
  # The entry for one address in a Solidity mapping declared at slot 3 [state: mapping]
  - name: balance
    location: storage
    slot:
      ~keccak256:
        - ~wordsized: "0xa11ce00000000000000000000000000000000001"
        - ~wordsized: 3
