$schema: https://json-schema.org/draft/2020-12/schema
$id: schema:ethdebug/format/program/context/remark
title: ethdebug/format/program/context/remark
description: |
  A note for the person who reads the debug data.

  Tools may show it, but it has no meaning to them.
type: object
properties:
  remark:
    description: The note's text.
    type: string
required: [remark]
examples:
  # An explanation of code that has no source of its own
  - remark: Reject the call if it carries ether.
