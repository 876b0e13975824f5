state:
  storage:
    # uint256 supply = 1000
    "0x01": "0x00000000000000000000000000000000000000000000000000000000000003e8"
templates:
  supply:
    expect: []
    for: { name: value, location: storage, slot: 1 }
