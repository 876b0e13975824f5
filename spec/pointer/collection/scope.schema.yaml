$schema: https://json-schema.org/draft/2020-12/schema
$id: schema:ethdebug/format/pointer/collection/scope
title: ethdebug/format/pointer/collection/scope
description: |
  Defines variables for the pointer inside it.

  A scope saves you from repeating an expression, and it is how you pass
  arguments to a template.
type: object
properties:
  define:
    description: |
      The variables, by name. They have no order: each may use any other, as
      long as no cycle results. In its own expression, a member's name means the
      variable of the enclosing scope.
    type: object
    propertyNames:
      $ref: schema:ethdebug/format/pointer/identifier
    additionalProperties:
      $ref: schema:ethdebug/format/pointer/expression
  in:
    description: The pointer that sees the variables. Nothing outside it does.
    $ref: schema:ethdebug/format/pointer
required: [define, in]
additionalProperties: false
examples:
  # One entry of `balances`, a mapping at slot 3, worked out in named steps [state: mapping]
  - define:
      key: "0xa11ce00000000000000000000000000000000001"
      base: 3
      entry: { ~keccak256: [{ ~wordsized: key }, { ~wordsized: base }] }
    in:
      name: balance
      location: storage
      slot: entry
