$schema: https://json-schema.org/draft/2020-12/schema
$id: schema:ethdebug/format/pointer/region/memory
title: ethdebug/format/pointer/region/memory
description: |
  Bytes in the memory of the current call, addressed by offset and length.

  Use it for arrays, strings and structs that are declared `memory`.
type: object
allOf:
  - $ref: schema:ethdebug/format/pointer/region/base
  - $ref: schema:ethdebug/format/pointer/scheme/slice
properties:
  location:
    description: Selects memory.
    const: memory
required: [location]
unevaluatedProperties: false
examples:
  # Solidity's free memory pointer, the word at 0x40 [state: memory-array]
  - name: free-memory
    location: memory
    offset: "0x40"
    length: ~wordsize
  # The second item of a `uint256[]` whose length is at 0x80 [state: memory-array]
  - name: item
    location: memory
    offset: { ~sum: ["0x80", { ~product: [2, ~wordsize] }] }
    length: ~wordsize
