$schema: https://json-schema.org/draft/2020-12/schema
$id: schema:ethdebug/format/program/context/transform
title: ethdebug/format/program/context/transform
description: |
  Records the optimizations that shaped an instruction.

  It lets a debugger explain why the code that runs differs from the source.
type: object
properties:
  transform:
    description: |
      Labels in any order. The known ones are `inline`, `tailcall`, `fold` and
      `coalesce`; a tool keeps any other as it is. Repeats count: `inline` twice
      means two levels of inlining.
    type: array
    minItems: 1
    items:
      type: string
      minLength: 1
required: [transform]
examples:
  # A constant that was worked out at compile time
  - transform: [fold]
  # Code that was inlined into a function that was itself inlined
  - transform: [inline, inline]
