$schema: https://json-schema.org/draft/2020-12/schema
$id: schema:ethdebug/format/pointer/region/calldata
title: ethdebug/format/pointer/region/calldata
description: |
  Bytes in the current call's input, addressed by offset and length.

  Calldata does not change during a call, so compilers often leave arguments
  there and do not copy them.
type: object
allOf:
  - $ref: schema:ethdebug/format/pointer/region/base
  - $ref: schema:ethdebug/format/pointer/scheme/slice
properties:
  location:
    description: Selects calldata.
    const: calldata
required: [location]
unevaluatedProperties: false
examples:
  # The selector of `transfer(address,uint256)` [state: calldata]
  - name: selector
    location: calldata
    offset: 0
    length: 4
  # Its second argument [state: calldata]
  - name: amount
    location: calldata
    offset: { ~sum: [4, ~wordsize] }
    length: ~wordsize
