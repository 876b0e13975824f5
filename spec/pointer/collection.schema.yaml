$schema: https://json-schema.org/draft/2020-12/schema
$id: schema:ethdebug/format/pointer/collection
title: ethdebug/format/pointer/collection
description: |
  A pointer that is built from other pointers.

  Collections put regions in sequence, repeat them, choose between them, name
  values and reuse layouts. Each has exactly one of six forms, told apart by its
  key: `group`, `list`, `if`, `define`, `template` or `templates`.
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
  # A scope, a group and a list that describe a `uint256[]` at slot 2 [state: array]
  - define:
      start: { ~keccak256: [{ ~wordsized: 2 }] }
    in:
      group:
        - name: count
          location: storage
          slot: 2
        - list:
            count: { ~read: count }
            each: i
            is:
              name: item
              location: storage
              slot: { ~sum: [start, i] }
