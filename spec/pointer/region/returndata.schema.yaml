$schema: https://json-schema.org/draft/2020-12/schema
$id: schema:ethdebug/format/pointer/region/returndata
title: ethdebug/format/pointer/region/returndata
description: |
  Bytes that the most recent call returned, addressed by offset and length.

  This is the buffer that `RETURNDATACOPY` reads. It holds the callee's result,
  or its revert data if it failed.
type: object
allOf:
  - $ref: schema:ethdebug/format/pointer/region/base
  - $ref: schema:ethdebug/format/pointer/scheme/slice
properties:
  location:
    description: Selects the return data buffer.
    const: returndata
required: [location]
unevaluatedProperties: false
examples:
  # The selector of a `Panic(uint256)` that the callee reverted with [state: returndata]
  - name: selector
    location: returndata
    offset: 0
    length: 4
  # The panic's code, 0x11 for an arithmetic overflow [state: returndata]
  - name: code
    location: returndata
    offset: 4
    length: ~wordsize
