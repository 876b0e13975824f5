$schema: https://json-schema.org/draft/2020-12/schema
$id: schema:ethdebug/format/pointer
title: ethdebug/format/pointer
description: |
  Tells a debugger where to find a value's bytes in a running EVM.

  A compiler often cannot give a fixed address, because the address depends on a
  length in storage, a word on the stack or a hash. So a pointer describes how
  to work the address out.
type: object
if:
  required: [location]
then:
  $ref: schema:ethdebug/format/pointer/region
else:
  $ref: schema:ethdebug/format/pointer/collection
examples:
  # `uint256 supply`, a state variable that fills storage slot 1 [state: packed]
  - name: supply
    location: storage
    slot: 1
  # A `uint256[]` in memory, reached from its address on the stack [state: memory-array]
  - group:
      - name: address
        location: stack
        slot: 0
      - name: count
        location: memory
        offset: { ~read: address }
        length: ~wordsize
      - list:
          count: { ~read: count }
          each: i
          is:
            name: item
            location: memory
            offset:
              ~sum:
                - .offset: count
                - .length: count
                - ~product: [i, ~wordsize]
            length: ~wordsize
  # A Solidity `string` at slot 1, in its short or its long layout, whichever it has now [state: strings]
  - group:
      - name: flag
        location: storage
        slot: 1
        offset: 31
      - if: { ~remainder: [{ ~read: flag }, 2] }
        then:
          group:
            - name: header
              location: storage
              slot: 1
            - name: text
              location: storage
              slot: { ~keccak256: [{ ~wordsized: 1 }] }
              length: { ~quotient: [{ ~read: header }, 2] }
        else:
          name: text
          location: storage
          slot: 1
          length: { ~quotient: [{ ~read: flag }, 2] }
