#include "queue.h"

#include <iostream>

using namespace std;

const string separator = "+";

int Queue::runs = 0;

Queue::Queue(Listener* listener) : listener_(listener) {}

Queue::~Queue() { cout << "left " << pending_ << " after " << runs << "\n"; }

// Names may repeat.
Queue& Queue::push(const string& name) {
    pending_ += name + separator;
    return *this;
}

Queue::Outcome Queue::run() {
    if (!listener_) return skipped;
    listener_->heard(pending_);
    pending_.clear();
    runs += batch;
    return ran;
}
