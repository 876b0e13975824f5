$schema: https://json-schema.org/draft/2020-12/schema
$id: schema:ethdebug/format/program/context/name
title: ethdebug/format/program/context/name
description: |
  Gives a context a label.

  It helps to tell contexts apart, such as the alternatives of a `pick`.
type: object
properties:
  name:
    description: The label, which is meant to be unique in its program.
    type: string
    minLength: 1
required: [name]
examples:
  # A label for one of the paths into some shared code
  - name: overflow-in-deposit
