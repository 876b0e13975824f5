$schema: https://json-schema.org/draft/2020-12/schema
$id: schema:ethdebug/format/pointer/collection/group
title: ethdebug/format/pointer/collection/group
description: |
  Several pointers, one after another.

  The group's regions are those of its members, in order. A member can refer by
  name to an earlier member that is a region.
type: object
properties:
  group:
    description: The members, in the order in which they are evaluated.
    type: array
    minItems: 1
    items:
      $ref: schema:ethdebug/format/pointer
required: [group]
additionalProperties: false
examples:
  # A struct of an `address`, a `uint64` and a `bool`, packed into slot 0 [state: packed]
  - group:
      - { name: owner, location: storage, slot: 0, offset: 12, length: 20 }
      - { name: nonce, location: storage, slot: 0, offset: 4, length: 8 }
      - { name: paused, location: storage, slot: 0, offset: 3, length: 1 }
  # An array's address on the stack, then the length that it leads to [state: memory-array]
  - group:
      - name: address
        location: stack
        slot: 0
      - name: count
        location: memory
        offset: { ~read: address }
        length: ~wordsize
