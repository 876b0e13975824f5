// SPDX-License-Identifier: MIT
pragma solidity ^0.8.39;

contract Notice {
    string text;

    function run() external {
        text = "short";
        text = "thirty-one bytes share the slot";
        text = "thirty-two bytes have to move on";
        text = "a longer text runs on from one slot into the next";
    }
}
