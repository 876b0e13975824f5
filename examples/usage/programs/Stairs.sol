contract Stairs {
    uint256 public total;

    constructor() {
        total = sum(2);
    }

    // Σ: adds up the numbers from 1 to n.
    function sum(uint256 n) internal pure returns (uint256) {
        if (n == 0) return 0;
        return n + sum(n - 1);
    }
}
