$schema: https://json-schema.org/draft/2020-12/schema
$id: schema:ethdebug/format/pointer/region/calldata
title: ethdebug/format/pointer/region/calldata
description: |
  Bytes in the input of the current call, addressed by offset and length.

  Calldata cannot change during a call, so compilers often leave arguments there
  instead of copying them.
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
  # `amount` in a call to `transfer(address to, uint256 amount)` [state: calldata]
  - name: amount
    location: calldata
    offset: 36
    length: 32
  # The function selector of that call [state: calldata]
  - name: selector
    location: calldata
    offset: 0
    length: 4
