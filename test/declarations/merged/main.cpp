#include <iostream>

#include "queue.h"

const std::string separator = " | ";

struct Printer : Listener {
    void heard(const std::string& text) { std::cout << text << separator << ++count << "\n"; }
    mutable int count = 0;
};

int main() {
    Printer printer;
    switch (Queue(&printer).push("a").push("b").run()) {
    case Queue::ran:
#ifndef QUIET
        std::cout << "ran\n";
#endif
        break;
    case Queue::skipped:
        std::cout << "skipped\n";
    }
    Queue idle;
    std::cout << idle.push("c").run() << "\n";
}
