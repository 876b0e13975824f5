$schema: https://json-schema.org/draft/2020-12/schema
$id: schema:ethdebug/format/pointer/template
title: ethdebug/format/pointer/template
description: |
  A pointer with parameters, which is written once and used by name.

  Every `uint256[]` in storage has the same layout, and differs only in the slot
  where it starts. A template describes the layout and leaves the slot to a
  variable.
type: object
properties:
  expect:
    description: The variables that must be in scope wherever the template is used.
    type: array
    items:
      $ref: schema:ethdebug/format/pointer/identifier
  for:
    description: The pointer that a reference to the template stands for.
    $ref: schema:ethdebug/format/pointer
required: [expect, for]
additionalProperties: false
examples:
  # Any `uint256[]` in storage, given the slot that it is declared at [state: around-template]
  - expect: [slot]
    for:
      group:
        - name: count
          location: storage
          slot: slot
        - list:
            count: { ~read: count }
            each: i
            is:
              name: item
              location: storage
              slot: { ~sum: [{ ~keccak256: [{ ~wordsized: slot }] }, i] }
