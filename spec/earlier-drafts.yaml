# The schemas in this folder are those of the latest draft. Each entry here
# makes one earlier draft's schemas out of those of the draft after it.
#
# `without` lists the schemas that the draft does not have yet. `changes` gives,
# for a JSON Pointer into a schema, what the draft has there: null for nothing.
# The stamps in examples follow by themselves.
0.1.0-draft.2:
  without: [pointer/region/virtual, pointer/scheme/fragment]
  changes:
    pointer/region:
      /description: |
        One contiguous range of bytes, in one of the EVM's seven data locations.

        It is the simplest pointer, and every other pointer is built from regions.
      /properties/location/enum/7: null
      /allOf/7: null
    pointer/collection/scope:
      /properties/define/description: |
        The variables, by name. They are evaluated in the order written, and each
        may use those before it.
    type/elementary/fixed:
      /properties/places/minimum: 1
    type/elementary/ufixed:
      /properties/places/minimum: 1
      /examples/1: null
