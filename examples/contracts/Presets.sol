// SPDX-License-Identifier: MIT
pragma solidity ^0.8.0;

contract Exchange {
    type Cents is int64;
    enum Side { Buy, Sell }
    struct Order { Side side; Cents price; string note; uint16[] fills; }

    Order order;

    constructor() {
        order.side = Side.Sell;
        order.price = Cents.wrap(-250);
        order.note = "good till noon";
        order.fills = [40, 2];
    }
}

contract Outline {
    struct Node { uint8 length; Node[] kids; }

    Node root;

    constructor() {
        root.length = 1;
        root.kids.push().length = 2;
        root.kids.push().length = 3;
    }
}

contract Levels {
    mapping(string => mapping(int8 => uint256)) depth;

    constructor() {
        depth["tea"][-3] = 500;
        depth["tea"][2] = 70;
        depth[""][0] = 1;
    }
}
