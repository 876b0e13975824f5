$schema: https://json-schema.org/draft/2020-12/schema
$id: schema:ethdebug/format/pointer/collection
title: ethdebug/format/pointer/collection
description: |
  Builds a pointer out of other pointers, for a value that one region cannot
  describe.

  A struct has several members, an array has a length that changes, and a string
  has two possible layouts. Collections express all of these.
type: object
if: { required: [group] }
then: { $ref: "schema:ethdebug/format/pointer/collection/group" }
else:
  if: { required: [list] }
  then: { $ref: "schema:ethdebug/format/pointer/collection/list" }
  else:
    if: { required: [if] }
    then: { $ref: "schema:ethdebug/format/pointer/collection/conditional" }
    else:
      if: { required: [define] }
      then: { $ref: "schema:ethdebug/format/pointer/collection/scope" }
      else:
        if: { required: [template] }
        then: { $ref: "schema:ethdebug/format/pointer/collection/reference" }
        else:
          if: { required: [templates] }
          then: { $ref: "schema:ethdebug/format/pointer/collection/templates" }
          else: false
examples:
  # A group and a list that describe `uint256[] amounts` at slot 2 [state: array]
  - group:
      - { name: count, location: storage, slot: 2 }
      - list:
          count: { ~read: count }
          each: i
          is:
            name: item
            location: storage
            slot: { ~sum: [{ ~keccak256: [{ ~wordsized: 2 }] }, i] }
