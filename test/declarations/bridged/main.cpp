#include <iostream>

#include "pool.h"

int main() {
    store::Pool pool(2);
    pool.first().size = 5;
    pool += 7;
    const store::Pool& view = pool;
    std::cout << view.first().size << "\n";
    std::cout << view.describe(2) << "\n";
    std::cout << *pool.stamp(std::make_unique<int>(1)) << "\n";
    std::cout << view.count_over(8) << "\n";
    std::cout << store::Pool::made_so_far(true) << " " << store::Auditor().audit(pool) << "\n";
}
