$schema: https://json-schema.org/draft/2020-12/schema
$id: schema:ethdebug/format/program/context/frame
title: ethdebug/format/program/context/frame
description: |
  Names the stage of compilation that a context's facts are about, such as the
  source or an intermediate language.

  Despite its name, it has nothing to do with call frames.
type: object
properties:
  frame:
    description: The stage's name, such as `source` or `ir`.
    type: string
required: [frame]
examples:
  # A range in the intermediate code, whose text is source 1
  - frame: ir
    code:
      source: { id: 1 }
      range: { offset: 412, length: 12 }
