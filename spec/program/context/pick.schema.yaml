$schema: https://json-schema.org/draft/2020-12/schema
$id: schema:ethdebug/format/program/context/pick
title: ethdebug/format/program/context/pick
description: |
  Several contexts, of which one is true.

  When an optimizer merges equal code from different places, the compiler cannot
  say which of them a given run has reached. It lists the candidates.
type: object
properties:
  pick:
    description: The candidates, one of which holds.
    type: array
    minItems: 2
    items:
      $ref: schema:ethdebug/format/program/context
required: [pick]
examples:
  # One instruction that serves the same statement in two functions
  - pick:
      - name: in-deposit
        code:
          source: { id: 0 }
          range: { offset: 140, length: 16 }
      - name: in-withdraw
        code:
          source: { id: 0 }
          range: { offset: 262, length: 16 }
