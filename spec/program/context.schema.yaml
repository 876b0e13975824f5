$schema: https://json-schema.org/draft/2020-12/schema
$id: schema:ethdebug/format/program/context
title: ethdebug/format/program/context
description: |
  What a compiler knows about one point in a program: the source it came from,
  the variables in scope, whether a call begins or ends.

  Each key states one kind of fact, and a context can have any mix of them, or
  none.
type: object
properties:
  name:
    description: A label for this context.
  code:
    description: The source range that the instruction comes from.
  variables:
    description: Variables that exist here, with their types and pointers.
  remark:
    description: A note for people.
  pick:
    description: Contexts of which one is true.
  gather:
    description: Contexts that are all true.
  frame:
    description: The stage of compilation that this context describes.
  transform:
    description: The optimizations that shaped the instruction.
  invoke:
    description: A function is called.
  return:
    description: A function returns.
  revert:
    description: A function reverts.
additionalProperties: false
allOf:
  - if: { required: [name] }
    then: { $ref: "schema:ethdebug/format/program/context/name" }
  - if: { required: [code] }
    then: { $ref: "schema:ethdebug/format/program/context/code" }
  - if: { required: [variables] }
    then: { $ref: "schema:ethdebug/format/program/context/variables" }
  - if: { required: [remark] }
    then: { $ref: "schema:ethdebug/format/program/context/remark" }
  - if: { required: [pick] }
    then: { $ref: "schema:ethdebug/format/program/context/pick" }
  - if: { required: [gather] }
    then: { $ref: "schema:ethdebug/format/program/context/gather" }
  - if: { required: [frame] }
    then: { $ref: "schema:ethdebug/format/program/context/frame" }
  - if: { required: [transform] }
    then: { $ref: "schema:ethdebug/format/program/context/transform" }
  - if: { required: [invoke] }
    then: { $ref: "schema:ethdebug/format/program/context/function/invoke" }
  - if: { required: [return] }
    then: { $ref: "schema:ethdebug/format/program/context/function/return" }
  - if: { required: [revert] }
    then: { $ref: "schema:ethdebug/format/program/context/function/revert" }
examples:
  # The source range of the statement `count = 1`, and the variable that it sets
  - code:
      source: { id: 0 }
      range: { offset: 60, length: 9 }
    variables:
      - identifier: count
        type: { kind: uint, bits: 256 }
        pointer: { location: storage, slot: 0 }
  # The first instruction of an inlined function
  - transform: [inline]
    invoke: { identifier: min, jump: true }
