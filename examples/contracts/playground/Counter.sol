// SPDX-License-Identifier: MIT
pragma solidity ^0.8.0;

contract Counter {
    event Counted(address by, uint256 total);

    uint256 public total;
    address lastCaller;

    function add(uint256 amount) external returns (uint256) {
        total += amount;
        lastCaller = msg.sender;
        emit Counted(msg.sender, total);
        return total;
    }
}
