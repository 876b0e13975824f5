$schema: https://json-schema.org/draft/2020-12/schema
$id: schema:ethdebug/format/program/context/gather
title: ethdebug/format/program/context/gather
description: |
  Lists several contexts that are all true at once.

  An object can have each key only once, so you need `gather` to state two facts
  of the same kind, such as two source ranges.
type: object
properties:
  gather:
    description: The contexts, all of which hold.
    type: array
    minItems: 2
    items:
      $ref: schema:ethdebug/format/program/context
required: [gather]
examples:
  # One instruction, located in both the source and the intermediate code
  - gather:
      - frame: source
        code:
          source: { id: 0 }
          range: { offset: 60, length: 9 }
      - frame: ir
        code:
          source: { id: 1 }
          range: { offset: 412, length: 12 }
