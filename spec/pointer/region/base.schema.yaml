$schema: https://json-schema.org/draft/2020-12/schema
$id: schema:ethdebug/format/pointer/region/base
title: ethdebug/format/pointer/region/base
description: |
  The two fields that every region has, whatever its location.

  Each location's schema adds the fields that give the address.
type: object
properties:
  location:
    description: The data location that holds the bytes.
    type: string
  name:
    description: |
      A label by which later expressions, and the debugger, refer to this
      region. Several regions may share one.
    $ref: schema:ethdebug/format/pointer/identifier
required: [location]
examples:
  # The name and location of a region, without its address [state: around-base]
  - name: supply
    location: storage
