$schema: https://json-schema.org/draft/2020-12/schema
$id: schema:ethdebug/format/pointer/region/virtual
title: ethdebug/format/pointer/region/virtual
description: |
  Bytes that the pointer computes, because the machine stores them nowhere.

  An optimizer may remove a variable whose value is constant, or follows from
  other values. A virtual region lets a debugger show that variable anyway.
type: object
allOf:
  - $ref: schema:ethdebug/format/pointer/region/base
  - $ref: schema:ethdebug/format/pointer/scheme/fragment
properties:
  location:
    description: Says that the bytes are computed.
    const: virtual
required: [location]
unevaluatedProperties: false
examples:
  # `uint256 constant decimals = 18`, which is stored nowhere [state: stack]
  - name: decimals
    location: virtual
    expression: { ~wordsized: 18 }
