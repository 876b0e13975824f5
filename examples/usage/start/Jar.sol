contract Jar {
    uint8 refills;
    uint16[] coins;

    constructor() {
        refill(25);
        refill(50);
    }

    function refill(uint16 coin) internal {
        coins.push(coin);
        refills += 1;
    }
}
