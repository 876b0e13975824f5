// Each statement has a line of its own. No function is view or pure, as its copy has to log.
library Sums {
    function upTo(uint k) internal returns (uint sum) {
        for (uint i = 1; i <= k; i++) {
            sum += i;
        }
    }
    function larger(uint a, uint b) internal returns (uint) {
        if (a > b)
            return a;
        return b;
    }
}
function halve(uint k) returns (uint) {
    return k / 2;
}
contract Other {
    uint seen;
    function take(uint k) external returns (uint) {
        seen = k;
        require(k != 1, "one");
        assert(k != 2);
        return k + 1;
    }
}
contract Base {
    uint n;
    uint m;
    function hook(uint k) internal virtual {
        n += k;
    }
    function inherited(uint k) external {
        m = k;
        hook(k);
        m += 1;
    }
}
contract Walks is Base {
    using Sums for uint;
    uint constant STEP = 3;
    uint constant UNIT = 10 ** 18;
    bytes32 constant TAG = keccak256("tag");
    Other other = new Other();
    uint[] list;
    mapping(uint => uint) table;
    event Seen(uint k);
    error Refused(uint k);
    modifier around() {
        tick();
        m = 1;
        _;
        m = 2;
    }
    modifier below(uint k, uint limit) {
        require(k < limit);
        _;
    }
    modifier twice() {
        _;
        m += 1;
        _;
    }
    modifier onlyOdd(uint k) {
        if (k % 2 == 1) {
            _;
        }
    }
    function tick() internal {
        n += 1;
    }
    function tock() internal {
        n += 2;
    }
    function both() internal {
        tick();
        tock();
    }
    function hook(uint k) internal override {
        m += 5;
        super.hook(k);
    }
    function fact(uint k) internal returns (uint) {
        if (k == 0)
            return 1;
        return k * fact(k - 1);
    }
    function ping(uint k) internal {
        if (k > 0)
            pong(k - 1);
        n += 1;
    }
    function pong(uint k) internal {
        m += 1;
        ping(k);
    }
    function wrapped(uint k) internal around returns (uint) {
        return k + 1;
    }
    function straight(uint k) external {
        n = k;
        m = n + 1;
        emit Seen(m);
    }
    function branches(uint k) external {
        if (k == 0) {
            n = 10;
        } else if (k == 1) {
            n = 11;
        } else {
            m = 12;
        }
        m += 1;
    }
    function counted(uint k) external {
        for (uint i = 0; i < k; i++) {
            m += i;
            n++;
        }
    }
    function broken(uint k) external {
        for (uint i = 0; i < 3; i++) {
            if (i == k)
                break;
            n++;
        }
        m = 1;
    }
    function skipping(uint k) external {
        for (uint i = 0; i < 3; i += 1) {
            if (i == k)
                continue;
            n++;
        }
    }
    function nested(uint k) external {
        for (uint i = 0; i < k; i++) {
            for (uint j = 0; j <= i; j++) {
                n += j;
            }
            m += 1;
        }
    }
    function whileLoop(uint k) external {
        uint j;
        while (j < k) {
            j++;
            n++;
        }
        m = j;
    }
    function endless(uint k) external {
        while (true) {
            n++;
            if (k == 0)
                break;
            k--;
        }
    }
    function doLoop(uint k) external {
        uint j = 0;
        do {
            j++;
            if (j == 2)
                continue;
            n++;
        } while (j < k);
        m = j;
    }
    function early(uint k) external {
        n = 1;
        if (k == 1)
            return;
        n = 2;
    }
    function found(uint k) external returns (uint) {
        for (uint i = 0; i < 3; i++) {
            if (i == k)
                return i;
        }
        return 9;
    }
    function bare(uint k) external {
        n = k;
        tick();
        tock();
        tick();
        n = 9;
    }
    function bareOnly(uint) external {
        both();
    }
    function bareBranches(uint k) external {
        if (k == 1) {
            tick();
        } else {
            tock();
        }
        tick();
    }
    function bareLoop(uint k) external {
        for (uint i = 0; i < k; i++) {
            tick();
        }
        tock();
    }
    function modified(uint k) external around {
        n = k;
        n += 2;
    }
    function stacked(uint k) external around below(k, 3) {
        n = k;
        tock();
    }
    function repeated(uint k) external twice {
        n += k;
    }
    function skipped(uint k) external onlyOdd(k) {
        n = k;
    }
    function callsModified(uint k) external {
        n = wrapped(k);
        m = 7;
    }
    function recursive(uint k) external {
        n = fact(k);
        m = 1;
    }
    function mutual(uint k) external {
        ping(k);
        m = 0;
    }
    function fromLibrary(uint k) external {
        n = k.upTo();
        m = Sums.larger(k, 1);
    }
    function free(uint k) external {
        n = halve(k);
        m = halve(n);
    }
    function pointed(uint k) external {
        function() internal f = k == 1 ? tick : tock;
        f();
        tick();
        m = 1;
    }
    function constants(uint k) external {
        n = STEP;
        m = UNIT - k;
        table[uint(TAG)] = k;
        n -= k + 1;
    }
    function containers(uint k) external {
        list.push(k);
        table[k] = list.length;
        list.pop();
        delete table[k];
    }
    function message(uint k) external {
        n = other.take(k);
        m = 1;
    }
    function caught(uint k) external {
        try other.take(k) returns (uint got) {
            n = got;
        } catch Error(string memory) {
            n = 100;
        } catch {
            m = 200;
        }
        m += 1;
    }
    function halfCaught(uint k) external {
        try other.take(k) {
            n = 1;
        } catch Error(string memory) {
            revert Refused(k);
        }
    }
    function refusing(uint k) external {
        require(k != 0);
        n = 6 / (k - 1);
        if (k == 2)
            revert Refused(k);
        require(k != 3);
    }
    function fail() internal {
        revert Refused(0);
    }
    function failing(uint k) external {
        tick();
        if (k == 1)
            fail();
        tock();
        if (k == 2) {
            tick();
            return;
        }
        tock();
    }
    function overflowing(uint k) external {
        n = 2 - k;
        m = 1 - k;
        unchecked {
            m -= 5;
        }
    }
}
