$schema: https://json-schema.org/draft/2020-12/schema
$id: schema:ethdebug/format/program/context/pick
title: ethdebug/format/program/context/pick
description: |
  Lists several contexts, of which one is true.

  An optimizer may merge identical code from different places into one copy. The
  compiler then cannot say which place a given run came from, so it lists the
  candidates.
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
  # One instruction that serves the same statement in both `deposit` and `withdraw`
  - pick:
      - name: in-deposit
        code:
          source: { id: 0 }
          range: { offset: 140, length: 16 }
      - name: in-withdraw
        code:
          source: { id: 0 }
          range: { offset: 262, length: 16 }
