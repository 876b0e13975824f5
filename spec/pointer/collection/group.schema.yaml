$schema: https://json-schema.org/draft/2020-12/schema
$id: schema:ethdebug/format/pointer/collection/group
title: ethdebug/format/pointer/collection/group
description: |
  Puts several pointers in sequence, and gives all of their regions in that
  order.

  Use a group for the members of a struct, and whenever you have to read one
  region to find the next.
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
  # A packed struct in slot 0: `struct { address owner; uint64 nonce; bool paused; }` [state: packed]
  - group:
      - { name: owner, location: storage, slot: 0, offset: 12, length: 20 }
      - { name: nonce, location: storage, slot: 0, offset: 4, length: 8 }
      - { name: paused, location: storage, slot: 0, offset: 3, length: 1 }
  # A memory array's address on the stack, then the length that is stored at that address [state: memory-array]
  - group:
      - name: address
        location: stack
        slot: 0
      - name: count
        location: memory
        offset: { ~read: address }
        length: ~wordsize
