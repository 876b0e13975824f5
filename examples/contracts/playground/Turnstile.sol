// SPDX-License-Identifier: MIT
pragma solidity ^0.8.0;

import "./Counter.sol";

contract Turnstile {
    Counter immutable counter = new Counter();
    uint256[] groups;

    // Step into counter.add: the variables become the Counter's.
    function admit(uint256 people) public returns (uint256 total) {
        groups.push(people);
        total = counter.add(people);
    }
}
// ----
// admit(uint256): 2 -> 2
// admit(uint256): 5 -> 7
