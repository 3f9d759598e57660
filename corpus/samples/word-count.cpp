#include <algorithm>
#include <iostream>
#include <map>
#include <sstream>
#include <string>
#include <vector>

// Counts words, and remembers the order in which they first appeared.
class Tally {
public:
    void add(const std::string& word) {
        if (counts[word]++ == 0) order.push_back(word);
    }

    // The most frequent first; ties keep their order.
    std::vector<std::string> ranking() const {
        std::vector<std::string> words = order;
        std::stable_sort(words.begin(), words.end(), [this](const std::string& a, const std::string& b) {
            return count(a) > count(b);
        });
        return words;
    }

    int count(const std::string& word) const { return counts.at(word); }

private:
    std::map<std::string, int> counts;
    std::vector<std::string> order;
};

const char* times(int n) {
    switch (n) {
    case 1:
        return "once";
    case 2:
        return "twice";
    default:
        return "often";
    }
}

int main() {
    std::istringstream text("the cat and the dog and the bird");
    Tally tally;
    std::string word;
    while (text >> word) tally.add(word);

    for (const auto& each : tally.ranking()) {
        std::cout << each << ": " << times(tally.count(each)) << "\n";
    }
}
