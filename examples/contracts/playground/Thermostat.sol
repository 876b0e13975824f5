// SPDX-License-Identifier: MIT
pragma solidity ^0.8.0;

contract Thermostat {
    enum Mode { Off, Heat, Cool }
    struct Range { int16 low; int16 high; }

    // These three share slot 0.
    address owner = msg.sender;
    Mode public mode;
    uint32 changes;
    // A struct starts a slot, and so does an array.
    Range public target;
    int16[] readings;

    function set(int16 low, int16 high) public {
        target = Range(low, high);
        changes += 1;
    }

    function read(int16 degrees) public returns (Mode) {
        readings.push(degrees);
        if (degrees < target.low) mode = Mode.Heat;
        else if (degrees > target.high) mode = Mode.Cool;
        else mode = Mode.Off;
        return mode;
    }
}
// ----
// set(int16,int16): 18, 24
// read(int16): -5 -> 1
// target() -> 18, 24
// read(int16): 31 -> 2
