// SPDX-License-Identifier: MIT
pragma solidity ^0.8.39;

contract Auction {
    struct Bid {
        uint64 amount;
        uint16 round;
        bool hidden;
        uint256 deposit;
    }

    uint256 opened = 1;
    Bid best;

    function run() external {
        best.amount = 500;
        best.round = 0xffff;
        best.hidden = true;
        best.deposit = 9;
        opened = 0;
        best.round = 2;
    }
}
